package dev.bcl.bindings;

import static dev.bcl.hal.io.modbus.client.Table.COIL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Device;
import dev.bcl.Plant;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.servers.ModbusModule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Java exception on a device's thread, here from a listener. */
class CrashTest {
    @TempDir
    Path folder;

    private static void crash(String line) {
        throw new IllegalStateException(line);
    }

    @Test
    void leavesTheOutputsSafe() throws IOException {
        try (ModbusModule module = new ModbusModule(Framing.TCP);
                Device device = Site.builder(folder, "SYSLOG \"boom\"\n1 GOTO 1\n", """
                        links: {rack: {modbus: '127.0.0.1:%d', timeout: 30s}}
                        bindings: {io.1: {to: rack, coil: 0, safe: 1}}
                        """.formatted(module.port()))
                        .onOutput(CrashTest::crash)
                        .build()) {
            assertThatThrownBy(device::run).hasMessage("boom");
            Site.until(() -> module.get(COIL, 0), 1);
        }
    }

    @Test
    void stopsNoOtherDevice() throws IOException {
        try (Plant plant = new Plant()) {
            plant.add(
                    "bad",
                    Site.builder(folder, "SYSLOG \"boom\"\n", "clock: virtual").onOutput(CrashTest::crash));
            Device good = plant.add("good", Site.builder(folder, "10 n=n+1\nDELAY 100\nGOTO 10\n", "clock: virtual"));
            assertThatThrownBy(() -> plant.runFor(Duration.ofSeconds(1))).hasMessage("boom");
            assertThat(good.getInt("var.n")).isEqualTo(10);
        }
    }
}
