package dev.bcl.flexy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.barix.LiveDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A Flexy on the real clock and the host's network, with a config.txt and a /usr of its own. */
final class FlexyBench implements AutoCloseable {
    /** Prints the id and the status of each action that ends. */
    static final String REPORT =
            "ONSTATUS \"id% = GETSYS PRG,'EVTINFO' : SETSYS PRG,'ACTIONID',id% : PRINT 'action ';id%;' ended ';GETSYS PRG,'ACTIONSTAT'\"";

    private final Path folder;
    private final StringBuilder config = new StringBuilder();
    private final List<String[]> options = new ArrayList<>();
    private final List<String> services = new ArrayList<>();
    private LiveDevice live;

    FlexyBench(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("usr"));
        section("System", "Identification:bench");
    }

    /** System, TagList or UserList. */
    FlexyBench section(String name, String... lines) {
        config.append(":\n:" + name + "\n" + String.join("\n", lines) + "\n");
        return this;
    }

    FlexyBench file(String name, String content) throws IOException {
        Path file = folder.resolve("usr").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
        return this;
    }

    FlexyBench option(String name, String value) {
        options.add(new String[] {name, value});
        return this;
    }

    /** Sends the calls to a host to a port of loopback. */
    FlexyBench host(String name, int port) {
        return option("host", name + "=127.0.0.1:" + port);
    }

    FlexyBench serve(String service) {
        services.add(service);
        return this;
    }

    Device start(String... program) throws IOException {
        Device.Builder builder = Bcl.compiler()
                .target("flexy")
                .compile("program.bas", String.join("\n", program))
                .device()
                .files(folder.resolve("usr"))
                .option(
                        "tags",
                        Files.writeString(folder.resolve("config.txt"), config).toString());
        options.forEach(option -> builder.option(option[0], option[1]));
        live = new LiveDevice(builder, services.toArray(String[]::new));
        return live.device;
    }

    Device device() {
        return live.device;
    }

    int port(String service) {
        return live.port(service);
    }

    String ask(String service, String request) throws IOException {
        return live.ask(service, request);
    }

    static void eventually(org.awaitility.core.ThrowingRunnable check) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(60))
                .untilAsserted(check);
    }

    void awaitOutput(String... lines) {
        eventually(() -> assertThat(live.device.output())
                .as(() -> live.device.messages().toString())
                .contains(lines));
    }

    void awaitMessage(String part) {
        eventually(() -> assertThat(live.device.messages()).anyMatch(message -> message.contains(part)));
    }

    void awaitPoint(String point, String value) {
        eventually(() -> assertThat(live.device.getString(point))
                .as(() -> point + " " + live.device.messages())
                .isEqualTo(value));
    }

    @Override
    public void close() {
        if (live != null) {
            live.close();
        }
    }
}
