package dev.bcl.hal.io.serial;

import static dev.bcl.hal.io.network.Traffic.IGNORE;
import static dev.bcl.hal.io.network.Traffic.awaitState;
import static dev.bcl.hal.io.network.Traffic.read;
import static dev.bcl.hal.io.network.Traffic.soon;
import static dev.bcl.hal.io.network.Traffic.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The host's serial ports, with socat holding the far end of a pseudo-terminal. */
@Tag("interop")
@Timeout(60)
class PseudoTerminalTest {
    private Path link;
    private Process socat;
    private SerialWire wire;

    @BeforeEach
    void startSocat(@TempDir Path folder) throws IOException {
        link = folder.resolve("tty");
        socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + link, "stdio").start();
        soon().until(() -> Files.exists(link));
        wire = new DeviceWire(link.toString());
    }

    @AfterEach
    void stopSocat() throws InterruptedException {
        wire.close();
        socat.destroy();
        socat.waitFor();
    }

    @Test
    void everyByteValuePassesBothWaysAndCloseLosesNone() throws IOException {
        byte[] all = new byte[20_000];
        new Random(1).nextBytes(all);
        ByteStream stream = wire.open(WiresTest.SETTINGS, IGNORE);
        socat.getOutputStream().write(all);
        socat.getOutputStream().flush();

        write(stream, read(stream, all.length));
        wire.close();

        assertThat(socat.getInputStream().readNBytes(all.length)).isEqualTo(all);
    }

    @Test
    void thePortCanBeOpenedAgainWithAnySettings() throws IOException {
        for (SerialSettings.Flow flow : SerialSettings.Flow.values()) {
            for (int i = 0; i < 2; i++) {
                try (ByteStream stream =
                        wire.open(new SerialSettings(19200, SerialSettings.Parity.EVEN, 7, 2, flow), IGNORE)) {
                    write(stream, "" + flow.name().charAt(0));
                }
            }
        }

        assertThat(socat.getInputStream().readNBytes(10)).asString(ISO_8859_1).isEqualTo("NNXXRRRRRR");
    }

    @Test
    void aPortInUseIsRefused() {
        wire.open(WiresTest.SETTINGS, IGNORE);

        assertThatThrownBy(() -> new DeviceWire(link.toString()).open(WiresTest.SETTINGS, IGNORE))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll(link.toString(), "in use");
    }

    @Test
    void aLostDeviceClosesTheStream() {
        ByteStream stream = wire.open(WiresTest.SETTINGS, IGNORE);

        socat.destroy();

        awaitState(stream, ByteStream.State.CLOSED);
        assertThat(stream.write(new byte[1], 0, 1)).isZero();
    }
}
