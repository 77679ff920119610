package dev.bcl.barix;

import static dev.bcl.barix.WebDevice.IDLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Device;
import dev.bcl.Peer;
import dev.bcl.RunException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolsTest {
    private static Device serving(String target, String source, String service, Peer... peers) {
        Device.Builder builder =
                WebDevice.device(target, source + IDLE).virtualClock().option("serve", service);
        Stream.of(peers).forEach(builder::peer);
        Device device = builder.build();
        device.runFor(Duration.ofMillis(200));
        return device;
    }

    private static String ask(Device device, Peer peer, String request) {
        peer.send(request);
        device.runFor(Duration.ofMillis(10));
        return peer.takeText();
    }

    private static String modbus(Device device, Peer peer, String pdu) {
        String hex = pdu.replace(" ", "");
        peer.send(HexFormat.of().parseHex("00010000%04x01%s".formatted(hex.length() / 2 + 1, hex)));
        device.runFor(Duration.ofMillis(10));
        return HexFormat.of().formatHex(peer.take()).substring(14);
    }

    @ParameterizedTest
    @CsvSource({
        "barionet, http modbus snmp commands tftp",
        "barionet50, http modbus snmp commands",
        "audio, http snmp",
        "phoenix, http"
    })
    void eachTargetOffersJustItsOwnServices(String target, String services) {
        List<String> offered = new ArrayList<>();
        for (String name : List.of("http", "modbus", "snmp", "commands", "tftp", "ftp")) {
            try (Device device = serving(target, "", name + "=1000")) {
                assertThat(device.messages()).anyMatch(message -> message.contains("serving " + name));
                offered.add(name);
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining("the target " + target + " has no " + name + " service");
            }
        }
        assertThat(String.join(" ", offered)).isEqualTo(services);
    }

    @ParameterizedTest
    @CsvSource({
        "http, as in http=8080",
        "http=70000, from 1 to 65535",
        "htp=80, did you mean",
        "http=80/udp, only the command port"
    })
    void aWrongServiceIsNamed(String value, String advice) {
        assertThatThrownBy(() -> serving("barionet", "", value)).hasMessageContainingAll("--serve " + value, advice);
    }

    @Test
    void modbusShowsEachAddressOneLowerAndCountersLowWordFirst() {
        Peer master = Peer.tcpClient(502);
        try (Device device = serving("barionet", "IOCTL 403,&H12345678", "modbus=502", master)) {
            device.set("io.202", 1);
            device.set("io.501", 1023);
            assertThat(modbus(device, master, "02 00c8 0003")).isEqualTo("020102");
            assertThat(modbus(device, master, "04 00c8 0002")).isEqualTo("040400000001");
            assertThat(modbus(device, master, "04 01f4 0001")).isEqualTo("040203ff");
            assertThat(modbus(device, master, "03 0192 0002")).isEqualTo("030456791234");
            modbus(device, master, "10 0190 0002 04 0001 8000");
            modbus(device, master, "05 0001 ff00");
            modbus(device, master, "06 0000 0005");
            assertThat(Stream.of("io.401", "io.2", "io.1").map(device::getInt)).containsExactly(0x80000001, 1, 1);
            device.runFor(Duration.ofMillis(500));
            assertThat(device.getInt("io.1")).isZero();
            assertThat(modbus(device, master, "0f 00c7 0002 01 03")).isEqualTo("8f02");
            assertThat(device.getInt("io.200")).isZero();
            assertThat(modbus(device, master, "03 03e7 0002")).isEqualTo("8302");
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 010100, 8501", "8, 8101, 050000ff00"})
    void lockTurnsOffModbusWritesOrReads(int mask, String read, String written) {
        Peer master = Peer.tcpClient(502);
        try (Device device = serving("barionet", "LOCK 1," + mask, "modbus=502", master)) {
            assertThat(modbus(device, master, "01 0000 0001")).isEqualTo(read);
            assertThat(modbus(device, master, "05 0000 ff00")).isEqualTo(written);
        }
    }

    @Test
    void theCommandPortAnswersAndPushesChanges() {
        Peer tcp = Peer.tcpClient(12302);
        Peer udp = Peer.udp("192.168.0.9", 999, 12302);
        try (Device device = serving("barionet50", "IOCTL 2,1", "commands=12302", tcp, udp)) {
            device.set("temp.3", 20);
            assertThat(ask(device, tcp, "version\r").split("\r", 0))
                    .hasSize(9)
                    .startsWith("statechange,1,0", "statechange,2,1")
                    .endsWith("statechange,204,0", "version,BARIONET 1.3");
            assertThat(ask(device, tcp, "iolist\r\ngetio,603\nge")).isEqualTo("io,0,4,0,0,0,4,1\rstate,603,320\r");
            assertThat(ask(device, tcp, "tio,2\rsetio,1,999\r")).isEqualTo("state,2,1\rstate,1,1\rstatechange,1,1\r");
            assertThat(ask(device, tcp, "getio,0\rsetio,701,70000\rhello\r" + "x".repeat(5000) + "\r"))
                    .isEqualTo("cmderr\r".repeat(4));
            assertThat(ask(device, udp, "setio,3,1")).isEqualTo("state,3,1\r");
            assertThat(ask(device, udp, "cmderr\r")).isEmpty();
            device.set("io.201", 1);
            device.runFor(Duration.ofMillis(10));
            assertThat(tcp.takeText()).isEqualTo("statechange,3,1\rstatechange,201,1\r");
        }
    }

    @Test
    void aClientThatMissesChangesGetsTheLatestState() {
        Peer tcp = Peer.tcpClient(12302);
        String source = "DELAY 1000\nLOCK 1\nFOR i=1 TO 5000\nIOCTL 1,999\nNEXT\nIOCTL 2,1\nLOCK 0";
        try (Device device = serving("barionet", source, "commands=12302/tcp", tcp)) {
            tcp.connect();
            device.runFor(Duration.ofMinutes(1));
            assertThat(tcp.takeText()).hasSizeLessThan(20_000).endsWith("statechange,1,0\rstatechange,2,1\r");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            barionet | IOCTL 701,9 TRAP "nms",3,10701,701 | nms 6 3 1.3.6.1.4.1.17491.1.2.2.1.1.701=701 1.3.6.1.4.1.17491.1.2.2.1.2.701=9
            audio    | _S04$="hi" TRAP "nms",6,7,"E1.5.1.1.1.2."+STR$(4),"P1.7.0" | nms 6 7 1.3.6.1.4.1.17491.1.5.1.1.1.2.4=hi 1.3.6.1.2.1.1.7.0=72
            audio    | TRAP "nms",0,1 | nms 1 0
            """)
    void aTrapIsSentAndShown(String target, String source, String shown) {
        Peer receiver = Peer.udp("nms", 162, 0);
        try (Device device = serving(target, source, "http=80", receiver)) {
            assertThat(device.getString("trap.last")).isEqualTo(shown);
            assertThat(device.getInt("trap.count")).isEqualTo(1);
            assertThat(receiver.takeText()).startsWith("0").contains("public");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            barionet | TRAP "nms",3,5000        | I/O address 5000
            barionet | TRAP "nms",3,"P1.3.0"    | not strings
            audio    | TRAP "nms",3,201         | the type is 6
            audio    | TRAP "nms",6,1,"X1"      | P or E
            audio    | TRAP "nms",6,1,"P9.9"    | no such object
            """)
    void aWrongTrapIsAnError(String target, String source, String message) {
        assertThatThrownBy(() -> serving(target, source, "http=80"))
                .isInstanceOf(RunException.class)
                .hasMessageContaining(message);
    }
}
