package dev.bcl.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.modbus.client.ExceptionReply;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.hal.io.modbus.client.ModbusRequest;
import dev.bcl.hal.io.modbus.client.RegisterFormat;
import dev.bcl.hal.io.modbus.client.Span;
import dev.bcl.hal.io.modbus.client.Table;
import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.hal.io.serial.SimWire;
import dev.bcl.hal.io.serial.WiredPorts;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.SerialSettings;
import dev.bcl.servers.ModbusModule;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModbusClientTest {
    private static final Duration LONG_TIMEOUT = Duration.ofSeconds(60);
    private static final ModbusRequest FIRST_REGISTER = ModbusRequest.read(new Span(1, Table.HOLDING_REGISTER, 0, 1));

    private final HostNetwork network = new HostNetwork(Ipv4.LOOPBACK);

    @AfterEach
    void closeNetwork() {
        network.close();
    }

    @ParameterizedTest
    @EnumSource
    void readsAndWritesEveryTable(Framing framing) throws IOException {
        try (ModbusModule module = new ModbusModule(framing);
                ModbusClient client = ModbusClient.tcp(network, "127.0.0.1", module.port(), framing, LONG_TIMEOUT)) {
            module.set(Table.DISCRETE_INPUT, 9, 1);
            module.set(Table.INPUT_REGISTER, 3, 0xFFFE);
            client.send(ModbusRequest.write(new Span(1, Table.COIL, 0, 1), 1));
            client.send(ModbusRequest.write(new Span(1, Table.COIL, 1, 9), 0, 1, 0, 0, 0, 0, 0, 0, 1));
            client.send(ModbusRequest.write(new Span(1, Table.HOLDING_REGISTER, 4, 1), 0x8001));
            client.send(ModbusRequest.write(new Span(1, Table.HOLDING_REGISTER, 5, 2), 2, 0xFFFF));

            assertThat(client.send(ModbusRequest.read(new Span(1, Table.COIL, 0, 10))))
                    .containsExactly(1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
            assertThat(client.send(ModbusRequest.read(new Span(1, Table.DISCRETE_INPUT, 8, 2))))
                    .containsExactly(0, 1);
            assertThat(client.send(ModbusRequest.read(new Span(1, Table.HOLDING_REGISTER, 4, 3))))
                    .containsExactly(0x8001, 2, 0xFFFF);
            assertThat(client.send(ModbusRequest.read(new Span(1, Table.INPUT_REGISTER, 3, 1))))
                    .containsExactly(0xFFFE);
            assertThatThrownBy(() -> client.send(ModbusRequest.read(new Span(1, Table.COIL, 99, 1))))
                    .isInstanceOf(ExceptionReply.class)
                    .hasMessage("the server has no such address (Modbus exception 2)");
            assertThat(client.isOpen()).isTrue();
        }
    }

    @Test
    void connectsAgainAfterTheServerRestarts() throws IOException {
        try (ModbusModule module = new ModbusModule(Framing.TCP);
                ModbusClient client =
                        ModbusClient.tcp(network, "127.0.0.1", module.port(), Framing.TCP, LONG_TIMEOUT)) {
            client.send(FIRST_REGISTER);
            module.close();
            assertThatThrownBy(() -> client.send(FIRST_REGISTER)).isInstanceOf(IOException.class);
            module.start();
            module.set(Table.HOLDING_REGISTER, 0, 7);
            assertThat(client.send(FIRST_REGISTER)).containsExactly(7);
        }
    }

    @Test
    void sendsRtuFramesOnASerialLineAndGivesUpOnSilence() {
        SimWire wire = new SimWire();
        SerialSettings settings = new SerialSettings(19200, SerialSettings.Parity.EVEN, 8, 1, SerialSettings.Flow.NONE);
        try (ModbusClient client =
                ModbusClient.rtu(new WiredPorts(Map.of(1, wire)), 1, settings, Duration.ofMillis(20))) {
            assertThatThrownBy(() -> client.send(FIRST_REGISTER))
                    .isInstanceOf(SocketTimeoutException.class)
                    .hasMessage("no answer within 20 ms");
            assertThat(HexFormat.of().formatHex(wire.take())).isEqualTo("010300000001840a");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RTU, 0103020007f987, garbled",
        "RTU, 0203020007bd86, unit 2 answered",
        "RTU, 01630000, garbled",
        "TCP, 485454502f312e31, not Modbus/TCP",
        "TCP, 00010000000701030400070008, does not fit",
        "TCP, 0001000000050104020007, does not fit"
    })
    void refusesAWrongAnswer(Framing framing, String answer, String words) {
        ByteBuffer received = ByteBuffer.wrap(HexFormat.of().parseHex(answer));
        assertThatThrownBy(() ->
                        FIRST_REGISTER.decode(framing.reply(1, 1, received).orElseThrow()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({"RTU, 0103020007f986", "TCP, 00000000000501030200090001000000050103020007"})
    void waitsForTheWholeOfTheRightAnswer(Framing framing, String answer) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(answer);
        for (int length = 1; length < bytes.length; length++) {
            assertThat(framing.reply(1, 1, ByteBuffer.wrap(bytes, 0, length))).isEmpty();
        }
        assertThat(FIRST_REGISTER.decode(
                        framing.reply(1, 1, ByteBuffer.wrap(bytes)).orElseThrow()))
                .containsExactly(7);
    }

    @Test
    void mergesNeighboursUpToTheMaxReadCount() {
        List<Span> spans = new ArrayList<>();
        for (int address = 0; address < 130; address += 2) {
            spans.add(new Span(1, Table.INPUT_REGISTER, address, 2));
        }
        spans.add(new Span(1, Table.INPUT_REGISTER, 131, 1));
        spans.add(new Span(2, Table.INPUT_REGISTER, 132, 1));
        assertThat(Span.merge(spans))
                .extracting(Span::toString)
                .containsExactly(
                        "input registers 0 to 123 of unit 1",
                        "input registers 124 to 129 of unit 1",
                        "input register 131 of unit 1",
                        "input register 132 of unit 2");
    }

    @Test
    void keepsNumbersInRegisters() {
        assertThat(RegisterFormat.FLOAT32.encode(1.5, false)).containsExactly(0x3FC0, 0);
        assertThat(RegisterFormat.INT32.encode(-2, true)).containsExactly(0xFFFE, 0xFFFF);
        assertThat(RegisterFormat.UINT16.encode(70_000, false)).containsExactly(0xFFFF);
        assertThat(RegisterFormat.UINT16.encode(-1, false)).containsExactly(0);
        assertThat(RegisterFormat.INT16.decode(new int[] {0, 0xFFFE}, 1, false)).isEqualTo(-2);
        assertThat(RegisterFormat.UINT32.decode(new int[] {1, 0xFFFF}, 0, true)).isEqualTo(0xFFFF0001L);
        assertThat(RegisterFormat.INT32.decode(new int[] {0x7FFF, 0xFFF1}, 0, false))
                .isEqualTo(0x7FFFFFF1);
    }
}
