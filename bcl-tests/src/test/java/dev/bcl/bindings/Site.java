package dev.bcl.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.RunException;
import dev.bcl.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;

/** A Barionet with a config file, which runs on the real clock while the test looks on. */
final class Site implements AutoCloseable {
    static final String IDLE = "1 GOTO 1\n";

    final Device device;

    Site(Path folder, String program, String config) throws IOException {
        device = builder(folder, program, config).build();
    }

    static Device.Builder builder(Path folder, String program, String config) throws IOException {
        Path file = Files.writeString(folder.resolve("site.yaml"), config);
        return Bcl.compiler()
                .target("barionet")
                .compile("site.bas", program)
                .device()
                .option("config", file.toString());
    }

    /** Gives the thread that runs it. */
    Thread start() {
        Thread run = new Thread(() -> {
            try {
                device.run();
            } catch (RunException e) {
                assertThat(device.status()).isEqualTo(Status.FAILED);
            }
        });
        run.start();
        return run;
    }

    static <T> void until(Supplier<T> actual, T expected) {
        eventually(() -> assertThat(actual.get()).isEqualTo(expected));
    }

    static void eventually(Runnable assertion) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(5))
                .untilAsserted(assertion::run);
    }

    void awaitPoint(String point, String value) {
        until(() -> device.getString(point), value);
    }

    void awaitMessage(String part) {
        eventually(() -> assertThat(device.messages()).anyMatch(message -> message.contains(part)));
    }

    @Override
    public void close() {
        device.close();
    }
}
