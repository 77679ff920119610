package dev.bcl.hal.io.modbus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.TestReactor;
import dev.bcl.runtime.outside.Connection;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusServerTest implements ModbusMap {
    private final TestReactor reactor = new TestReactor();
    private final int[] cells = new int[20];
    private Connection client;

    @BeforeEach
    void serve() {
        ModbusServer.start(reactor.context(Access.LOCAL), this);
        client = reactor.connect();
    }

    @Override
    public int[] read(int unit, Table table, int address, int count) {
        if (address + count > cells.length) {
            throw new ModbusRefusal(ModbusRefusal.ILLEGAL_ADDRESS);
        }
        return Arrays.copyOfRange(cells, address, address + count);
    }

    @Override
    public void write(int unit, Table table, int address, int[] values) {
        System.arraycopy(values, 0, cells, address, values.length);
    }

    private String send(String hex) {
        String reply = reactor.ask(client, new String(HexFormat.of().parseHex(hex.replace(" ", "")), ISO_8859_1));
        return HexFormat.of().formatHex(reply.getBytes(ISO_8859_1));
    }

    private String call(String pdu) {
        String reply =
                send("fffe 0000 %04x f7 %s".formatted(pdu.replace(" ", "").length() / 2 + 1, pdu));
        assertThat(reply).startsWith("fffe0000%04xf7".formatted(reply.length() / 2 - 6));
        return reply.substring(14);
    }

    @Test
    void packsBitsFromTheLowest() {
        assertThat(call("0f 0001 0009 02 8101")).isEqualTo("0f00010009");
        assertThat(call("05 0000 ff00")).isEqualTo("050000ff00");
        assertThat(cells).startsWith(1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0);
        assertThat(call("01 0000 000a")).isEqualTo("01020303");
        assertThat(call("02 0001 0001")).isEqualTo("020101");
    }

    @Test
    void registersAreUnsignedAndBigEndian() {
        assertThat(call("10 0002 0002 04 fffe 0102")).isEqualTo("1000020002");
        assertThat(call("06 0001 8000")).isEqualTo("0600018000");
        assertThat(cells).startsWith(0, 0x8000, 0xFFFE, 0x102);
        assertThat(call("03 0001 0002")).isEqualTo("03048000fffe");
        assertThat(call("04 0003 0001")).isEqualTo("04020102");
    }

    @ParameterizedTest
    @CsvSource({
        "2b 0e, ab01",
        "03 0013 0002, 8302",
        "03 ffff 0002, 8302",
        "03 0000 0000, 8303",
        "03 0000 007e, 8303",
        "03 00, 8303",
        "03 0000 0001 00, 8303",
        "05 0000 0001, 8503",
        "10 0000 0002 02 0001, 9003",
        "10 0000 0001 ff 0001, 9003"
    })
    void answersWithAnException(String request, String answer) {
        assertThat(call(request)).isEqualTo(answer);
        assertThat(cells).containsOnly(0);
    }

    @Test
    void framesMayBeSplitAndJoined() {
        assertThat(send("0001 0000 0006 01 0300")).isEmpty();
        assertThat(send("00 0001  0002 0000 0006 01 03 0000 0001"))
                .isEqualTo("0001000000050103020000" + "0002000000050103020000");
        reactor.pass(3600);
        assertThat(client.ended()).isFalse();
    }

    @Test
    void dropsAClientThatStopsWithinAFrameOrSpeaksAnotherProtocol() {
        send("0001 0000 0006 01");
        reactor.pass(11);
        assertThat(client.ended()).isTrue();
        client = reactor.connect();
        assertThat(send("0001 0000 ffff 01 03")).isEmpty();
        assertThat(client.ended()).isTrue();
    }
}
