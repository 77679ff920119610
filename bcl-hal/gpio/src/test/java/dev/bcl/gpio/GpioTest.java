package dev.bcl.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bcl.cli.Main;
import dev.bcl.hal.io.gpio.GpioDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpioTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @Test
    void isFoundByNameAndSaysThatAChipIsMissing() {
        GpioDriver driver = GpioDriver.in(getClass().getClassLoader()).orElseThrow();
        assertThatThrownBy(() -> driver.open(folder.resolve("gpiochip9"))).hasMessageContaining("there is no");
    }

    /** Everything is real down to the ioctls, which fake-chip.c answers. */
    @Test
    @Tag("interop")
    void aPackagedProgramCopiesALineAndLeavesItsOutputSafe() throws Exception {
        Files.writeString(folder.resolve("copy.bas"), "10 IOCTL 1,IOSTATE(201)\nDELAY 5\nGOTO 10\n");
        Files.writeString(folder.resolve("site.yaml"), """
                links:
                  pins: {gpio: chip}
                  other: {gpio: chip}
                bindings:
                  io.201: {from: pins, line: 2, pull: up, invert: true}
                  io.1: {to: pins, line: PIN5, invert: true, safe: 0}
                  io.2: {to: other, line: 7}
                """);
        Files.writeString(folder.resolve("line2"), "1");
        String shim = Path.of("src/test/c/fake-chip.c").toAbsolutePath().toString();
        assertThat(command("gcc", "-shared", "-fPIC", "-o", "fake.so", shim, "-ldl")
                        .start()
                        .waitFor())
                .isZero();
        String classPath = System.getProperty("java.class.path");
        assertThat(command(JAVA, "-cp", classPath, Main.class.getName(), "compile", "copy.bas")
                        .start()
                        .waitFor())
                .isZero();

        ProcessBuilder run = command(JAVA, "-jar", "copy.jar", "site.yaml");
        run.environment().put("LD_PRELOAD", folder.resolve("fake.so").toString());
        Process process = run.start();
        try {
            awaitText("err", "link pins (chip) is down: there is no chip");
            Files.writeString(folder.resolve("chip"), "");
            awaitText("err", "link pins (chip) is up");
            assertThat(folder.resolve("requests")).hasContent("2 input pull-up\n5 output high");
            Files.writeString(folder.resolve("line2"), "0");
            awaitText("line5", "0");

            process.destroy();
            assertThat(process.waitFor()).isZero();
            assertThat(folder.resolve("line5")).hasContent("1");
            assertThat(folder.resolve("out")).isEmptyFile();
            assertThat(folder.resolve("err"))
                    .content()
                    .contains("link other did not take the last value of io.2")
                    .doesNotContain("io.1", "LOGGER");
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private ProcessBuilder command(String... words) {
        return new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
    }

    private void awaitText(String file, String text) throws IOException {
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(folder.resolve(file)).content().contains(text));
    }
}
