package dev.bcl.flexy;

import static dev.bcl.flexy.FlexyBench.eventually;
import static dev.bcl.hal.io.modbus.client.Table.COIL;
import static dev.bcl.hal.io.modbus.client.Table.DISCRETE_INPUT;
import static dev.bcl.hal.io.modbus.client.Table.HOLDING_REGISTER;
import static dev.bcl.hal.io.modbus.client.Table.INPUT_REGISTER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.facade.ModbusTCPMaster;
import com.ghgande.j2mod.modbus.procimg.InputRegister;
import com.ghgande.j2mod.modbus.procimg.Register;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import dev.bcl.Device;
import dev.bcl.barix.LiveDevice;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.servers.ModbusModule;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModbusTest extends WithFlexyBench {
    private static final String HEADER = "Name;Address;Type;Coef;Offset;ServerName";
    private static final String QUALITIES = "END\newon_cyclic_section:\ns$ = ''\n"
            + "FOR i% = 1 TO GETSYS PRG,'NBTAGS'\nSETSYS TAG,'load',i% : s$ = s$ + GETSYS TAG,'TagQuality' + ' '\nNEXT i%\nq$ = RTRIM s$";

    private ModbusModule module;

    @BeforeEach
    void startModule() throws IOException {
        module = closing(new ModbusModule(Framing.TCP));
        bench.host("10.0.0.5", module.port())
                .section(
                        "System",
                        "IOSrv1:MODBUS",
                        "IOSrvData1:GlobAddrA:1,10.0.0.5¶PollRateA:20¶ReplyTO:30000¶EnabledC:0");
    }

    private void tags(String... rows) {
        bench.section(
                "TagList",
                Stream.concat(Stream.of(HEADER), Stream.of(rows).map(row -> row + ";MODBUS"))
                        .toArray(String[]::new));
    }

    @Test
    void eachFormOfAddressIsReadAndScaled() throws IOException {
        int[] words = {0xFFFE, 0x0001, 0x0000, 0x3FC0, 0x0000};
        for (int i = 0; i < words.length; i++) {
            module.set(HOLDING_REGISTER, i, words[i]);
        }
        module.set(INPUT_REGISTER, 2, 250);
        module.set(COIL, 0, 1);
        module.set(DISCRETE_INPUT, 3, 1);
        tags(
                "W;40001;2;1;0",
                "I;40001I;2;1;0",
                "D;40001D;3;1;0",
                "E;40001E;3;1;0",
                "L;40001L;2;1;0",
                "M;40001M;2;1;0",
                "F;40003F;1;1;0",
                "H;+400004H;1;1;0",
                "Bit;40001#1;0;1;0",
                "Scaled;30003,1,10.0.0.5;1;0.1;-5",
                "Coil;1;0;1;0",
                "Contact;10004;0;1;0");
        bench.start("END");
        Map.ofEntries(
                        Map.entry("W", "65534"),
                        Map.entry("I", "-2"),
                        Map.entry("D", "131070"),
                        Map.entry("E", "4294836225"),
                        Map.entry("L", "131070"),
                        Map.entry("M", "-131071"),
                        Map.entry("F", "1.5"),
                        Map.entry("H", "1.5"),
                        Map.entry("Bit", "1"),
                        Map.entry("Scaled", "20"),
                        Map.entry("Coil", "1"),
                        Map.entry("Contact", "1"))
                .forEach((tag, value) -> bench.awaitPoint("tag." + tag, value));
    }

    @Test
    void writesArriveInOrderAndNoOlderReadingUndoesThem() throws IOException {
        tags("Set;40001;1;0.1;0", "Real;40003F;1;1;0", "Pulse;2;0;1;0", "Bit;40006#3;0;1;0", "Input;30001;2;1;0");
        module.set(HOLDING_REGISTER, 5, 1);
        module.set(INPUT_REGISTER, 0, 9);
        Device device = bench.start(
                "ONERROR \"PRINT 'error ';GETSYS PRG,'EVTINFO'\"",
                "Set@ = 21.5 : ONCHANGE 'Set', 'PRINT Set@' : Real@ = 1.5 : Pulse@ = 1 : Pulse@ = 0 : Bit@ = 1 : Input@ = 3");
        eventually(() -> assertThat(module.writes())
                .containsExactly(
                        "10 000000010200d7",
                        "10 000200020400003fc0",
                        "05 0001ff00",
                        "05 00010000",
                        "10 00050001020009"));
        bench.awaitPoint("tag.Input", "9");
        bench.awaitOutput("error 28");
        assertThat(device.output()).containsExactly("error 28");
    }

    @Test
    void qualityTellsAWrongAddressFromADeadServerAndRecovers() throws IOException {
        tags("Last;40016;2;1;0", "Beyond;40017;2;1;0", "Wrong;20001;2;1;0");
        module.set(HOLDING_REGISTER, 15, 7);
        Device device = bench.start(QUALITIES);
        bench.awaitPoint("var.q$", "65472 65292 65284");
        bench.awaitMessage("the tag Wrong cannot be polled at \"20001\"");
        module.close();
        bench.awaitPoint("var.q$", "65304 65304 65284");
        assertThat(device.getInt("tag.Last")).isEqualTo(7);
        module.start();
        bench.awaitPoint("var.q$", "65472 65292 65284");
    }

    @Test
    void aTagRaisesNoAlarmBeforeItIsRead() throws IOException {
        module.set(HOLDING_REGISTER, 0, 50);
        bench.section(
                        "TagList",
                        "Name;ServerName;Address;AlEnabled;AlLow",
                        "Full;MODBUS;40001;1;10",
                        "Empty;MODBUS;40002;1;10")
                .start("END");
        bench.awaitPoint("alarm.Empty", "2");
        assertThat(bench.device().getInt("alarm.Full")).isZero();
    }

    @Test
    void aTagThatTheScriptAddsIsPolled() throws IOException {
        module.set(HOLDING_REGISTER, 1, 12);
        tags("Off;40001;2;1;0");
        bench.start(
                "ewon_init_section:",
                "SETSYS TAG,'load','Off' : SETSYS TAG,'Name','New' : SETSYS TAG,'Address','40002'",
                "SETSYS TAG,'AlEnabled',1 : SETSYS TAG,'AlLow',10 : SETSYS TAG,'save'",
                "SETSYS TAG,'load','Off' : SETSYS TAG,'TopicName','C' : SETSYS TAG,'save'",
                QUALITIES);
        bench.awaitPoint("var.q$", "65308 65472");
        bench.awaitPoint("tag.New", "12");
        assertThat(bench.device().getInt("alarm.New")).isZero();
    }

    @Test
    void ioSendPassesAnyRequest() throws IOException {
        module.set(INPUT_REGISTER, 0, 0x1234);
        bench.start(
                "slot% = IOSEND 'MODBUS', '1,10.0.0.5', (CHR$ 4 + SFMT 1, 10, 4)",
                "again: IF (IORCV slot%, 1) = -1 THEN GOTO again",
                "reply$ = IORCV slot%",
                "PRINT HEX$ (FCNV reply$, 10, 4)");
        bench.awaitOutput("04021234");
    }

    @Test
    void aSerialBusIsPolledAndAUnitWithoutFunction16GetsFunction6() throws Exception {
        int port = LiveDevice.freePort();
        tags("Set;40003,7;2;1;0");
        bench.section("System", "IOSrvData1:ComPortNum:2¶PollRateA:20¶ReplyTO:200")
                .option("serial", "2=tcp:" + port)
                .start(
                        "ONERROR \"PRINT 'error ';GETSYS PRG,'EVTINFO'\"",
                        "ONCHANGE 'Set', 'IF Set@ = 5 THEN Set@ = 6'",
                        "OPEN 'com:2,9600,8n1n' FOR BINARY INPUT AS 1");
        try (Socket bus = new Socket(InetAddress.getLoopbackAddress(), port)) {
            bus.setSoTimeout(60_000);
            String request = "";
            while (!request.startsWith("0706")) {
                request = HexFormat.of().formatHex(bus.getInputStream().readNBytes(8));
                if (request.startsWith("0710")) {
                    bus.getInputStream().readNBytes(3);
                }
                bus.getOutputStream()
                        .write(Framing.RTU.request(
                                0,
                                7,
                                ByteBuffer.wrap(HexFormat.of()
                                        .parseHex(
                                                request.startsWith("070300020001")
                                                        ? "03020005"
                                                        : request.startsWith("0710")
                                                                ? "9001"
                                                                : request.substring(2, 12)))));
            }
            assertThat(request).startsWith("070600020006");
        }
        bench.awaitOutput("error 33");
    }

    @Test
    void publishedTagsAreReadAndWrittenByAMaster() throws Exception {
        Device device = bench.serve("modbus")
                .section(
                        "TagList",
                        "Name;Type;MbsTcpEnabled;MbsTcpRegister;MbsTcpFloat;MbsTcpCoef;ForceRO;TagValue",
                        "Temp;1;1;1;0;10;0;-2.5",
                        "Flow;1;1;3;1;1;0;1.5",
                        "Run;0;1;1;0;1;0;1",
                        "Fixed;2;1;5;0;1;1;7",
                        "Hidden;2;0;9;0;1;0;1")
                .start("END");
        ModbusTCPMaster master = new ModbusTCPMaster("127.0.0.1", bench.port("modbus"), 60_000, false);
        master.connect();
        closing(master::disconnect);
        assertThat(master.readInputRegisters(100, 0, 5))
                .extracting(InputRegister::getValue)
                .containsExactly(65_511, 0, 0, 0x3FC0, 7);
        assertThat(master.readCoils(100, 0, 1).getBit(0)).isTrue();
        master.writeSingleRegister(100, 0, new SimpleRegister(215));
        master.writeMultipleRegisters(100, 2, new Register[] {new SimpleRegister(0), new SimpleRegister(0x4020)});
        master.writeCoil(100, 0, false);
        assertThat(Stream.of("Temp", "Flow", "Run").map(tag -> device.getString("tag." + tag)))
                .containsExactly("21.5", "2.5", "0");
        assertThatThrownBy(() -> master.writeSingleRegister(100, 4, new SimpleRegister(1)))
                .isInstanceOf(ModbusSlaveException.class);
        assertThatThrownBy(() -> master.writeSingleRegister(100, 3, new SimpleRegister(1)))
                .isInstanceOf(ModbusSlaveException.class);
        assertThatThrownBy(() -> master.readMultipleRegisters(100, 8, 1)).isInstanceOf(ModbusSlaveException.class);
    }
}
