package dev.bcl.hal.io.serial;

import static dev.bcl.hal.io.network.Traffic.IGNORE;
import static dev.bcl.hal.io.network.Traffic.at;
import static dev.bcl.hal.io.network.Traffic.read;
import static dev.bcl.hal.io.network.Traffic.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WiresTest {
    static final SerialSettings SETTINGS =
            new SerialSettings(9600, SerialSettings.Parity.NONE, 8, 1, SerialSettings.Flow.NONE);

    private final SimNetwork sim = new SimNetwork();
    private final Network device = sim.attach();
    private final Network peer = sim.attach();
    private final ByteArrayOutputStream stdout = new ByteArrayOutputStream();

    private SerialWire wire(String spec, InputStream stdin) {
        return WireSpec.parse(spec).wire(device, stdin, new BufferedOutputStream(stdout));
    }

    private SerialWire wire(String spec) {
        return wire(spec, InputStream.nullInputStream());
    }

    @Test
    void anUnwiredPortOpensAndDiscards() {
        SerialPorts ports = new WiredPorts(Map.of(1, new SimWire()));
        ByteStream stream = ports.open(2, SETTINGS, IGNORE);
        write(stream, "lost");

        assertThat(List.of(ports.isWired(1), ports.isWired(2))).containsExactly(true, false);
        assertThat(stream.available()).isZero();
    }

    @Test
    void aScriptedFarEndAnswersFromItsCallback() {
        SimWire wire = new SimWire();
        wire.onChange(() -> wire.send(wire.take()));
        AtomicInteger calls = new AtomicInteger();
        ByteStream stream = wire.open(SETTINGS, calls::incrementAndGet);

        write(stream, "echo");

        assertThat(read(stream, 4)).isEqualTo("echo");
        assertThat(calls).hasValue(1);
        assertThat(wire.settings()).contains(SETTINGS);
    }

    @Test
    void aFarEndThatNobodyReadsKeepsTheNewestBytes() {
        SimWire wire = new SimWire();
        write(wire.open(SETTINGS, IGNORE), "a".repeat(100_000) + "z");

        assertThat(wire.take()).hasSize(ByteQueue.CAPACITY).endsWith((byte) 'z');
    }

    @Test
    void aTcpWireServesOneClientAtATimeAcrossReopening() {
        SerialWire wire = wire("tcp:10001");
        Connection first = peer.connect(at("192.168.0.2", 10001), IGNORE);
        Connection second = peer.connect(at("192.168.0.2", 10001), IGNORE);
        write(second, "2");
        write(first, "1");
        ByteStream old = wire.open(SETTINGS, IGNORE);
        write(old, "a");
        old.close();
        ByteStream stream = wire.open(SETTINGS, IGNORE);
        assertThat(stream.available()).isEqualTo(1);

        first.close();
        write(stream, "b");
        wire.close();

        assertThat(read(first, 1) + read(second, 1)).isEqualTo("ab");
        assertThat(List.of(old.state(), stream.state(), second.state())).containsOnly(ByteStream.State.CLOSED);
    }

    @Test
    void aTcpWireLosesNothingWhenTheDeviceReadsLate() {
        ByteStream stream = wire("tcp:10001").open(SETTINGS, IGNORE);
        write(stream, "nobody hears this");
        Connection client = peer.connect(at("192.168.0.2", 10001), IGNORE);
        write(client, "a".repeat(60_000));
        write(client, "b".repeat(60_000));
        client.close();

        assertThat(read(stream, 60_000) + read(stream, 60_000)).isEqualTo("a".repeat(60_000) + "b".repeat(60_000));
        assertThat(client.available()).isZero();
    }

    @Test
    void stdioHasWaitingInputAtOnceAndFlushesItsOutput() {
        try (SerialWire wire = wire("stdio", new ByteArrayInputStream(new byte[100_000]))) {
            ByteStream stream = wire.open(SETTINGS, IGNORE);
            assertThat(stream.available()).isEqualTo(ByteQueue.CAPACITY);
            assertThat(read(stream, 50_000) + read(stream, 50_000)).hasSize(100_000);
            write(stream, "out");
        }
        assertThat(stdout.toString(ISO_8859_1)).isEqualTo("out");
    }

    @Test
    void aMissingDeviceIsNamed(@TempDir Path folder) {
        String name = folder.resolve("ttyGone").toString();

        assertThatThrownBy(() -> wire(name).open(SETTINGS, IGNORE))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll(name, "no such device");
    }

    @Test
    void specsAreToldApart() {
        assertThat(WireSpec.parse("COM3")).isEqualTo(new WireSpec.Device("COM3"));
        assertThat(WireSpec.parse("/dev/ttyUSB0")).isEqualTo(new WireSpec.Device("/dev/ttyUSB0"));
        assertThat(WireSpec.parse("tcp:23")).isEqualTo(new WireSpec.Tcp(23));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "stdout", "tcp:", "tcp:0", "tcp:70000", "tcp:host:23", "COM"})
    void aWrongSpecIsQuoted(String text) {
        assertThatThrownBy(() -> WireSpec.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'" + text + "'", "tcp:");
    }
}
