package dev.bcl.bindings;

import static dev.bcl.bindings.Site.until;
import static dev.bcl.hal.io.modbus.client.Table.COIL;
import static dev.bcl.hal.io.modbus.client.Table.DISCRETE_INPUT;
import static dev.bcl.hal.io.modbus.client.Table.HOLDING_REGISTER;
import static dev.bcl.hal.io.modbus.client.Table.INPUT_REGISTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import dev.bcl.Plant;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.servers.ModbusModule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModbusBindingsTest {
    private static final String COPY = "10 IOCTL 1,IOSTATE(201)\nDELAY 5\nGOTO 10\n";

    @TempDir
    Path folder;

    private ModbusModule module;

    @BeforeEach
    void startModule() throws IOException {
        module = new ModbusModule(Framing.TCP);
    }

    @AfterEach
    void stopModule() throws IOException {
        module.close();
    }

    private String config(String bindings) {
        return "links:\n  rack: {modbus: '127.0.0.1:" + module.port() + "', poll: 10ms, timeout: 30s}\nbindings:\n"
                + bindings.indent(2);
    }

    @Test
    void aProgramSwitchesACoilAndRecoversWhenTheServerRestarts() throws IOException {
        try (Site site = new Site(folder, "IOCTL 1,1\n1 GOTO 1\n", config("""
                io.1: {to: rack, coil: 3, safe: 0}
                io.201: {from: rack, discrete-input: 0, safe: 1}
                io.202: {status: rack}
                """))) {
            site.start();
            until(() -> module.get(COIL, 3), 1);
            site.awaitPoint("io.202", "1");
            assertThat(site.device.getInt("io.201")).isZero();

            module.close();
            site.awaitMessage("link rack (127.0.0.1:" + module.port() + ", unit 1) is lost: ");
            site.awaitPoint("io.201", "1");
            site.awaitPoint("io.202", "0");

            module.start();
            site.awaitMessage("is back");
            assertThat(module.get(COIL, 3)).isOne();
            site.awaitPoint("io.201", "0");
            site.awaitPoint("io.202", "1");
            assertThat(site.device.messages()).hasSize(2);
        }
        assertThat(module.get(COIL, 3)).isZero();
    }

    @Test
    void anOutputThatTheModuleLosesIsWrittenAgainUnlessItIsNotHeld() throws IOException {
        try (Site site = new Site(folder, "IOCTL 2,1\nIOCTL 1,1\n1 GOTO 1\n", config("""
                io.1: {to: rack, coil: 0}
                io.2: {to: rack, coil: 1, hold: false}
                """))) {
            site.start();
            until(() -> module.get(COIL, 0) + module.get(COIL, 1), 2);
            module.set(COIL, 1, 0);
            module.set(COIL, 0, 0);
            until(() -> module.get(COIL, 0), 1);
        }
        assertThat(module.get(COIL, 1)).isZero();
    }

    @Test
    void convertsInBothDirections() throws IOException {
        module.set(INPUT_REGISTER, 0, 0xFFFF - 234);
        module.set(HOLDING_REGISTER, 9, 0x41AA);
        module.set(HOLDING_REGISTER, 8, 0x6666);
        module.set(INPUT_REGISTER, 1, 0b100);
        try (Site site = new Site(folder, "DIM t$(20)\nlevel=0:rounded=0\n1 GOTO 1\n", config("""
                temp.1: {from: rack, input-register: 0, format: int16, scale: 0.1}
                var.t$: {from: rack, register: 8, format: float32, word-order: low-first}
                io.501: {from: rack, input-register: 1, scale: 0.4, offset: 10}
                io.201: {from: rack, input-register: 1, bit: 2}
                io.202: {from: rack, discrete-input: 5, invert: true}
                var.level:
                  - {to: rack, register: 0, format: int32, scale: 0.5, offset: 100}
                  - {to: rack, coil: 0, invert: true}
                """))) {
            site.start();
            site.awaitPoint("temp.1", "-23.5");
            site.awaitPoint("var.t$", "21.3");
            site.awaitPoint("io.501", "12");
            site.awaitPoint("io.201", "1");
            site.awaitPoint("io.202", "1");
            until(() -> module.get(COIL, 0), 1);
            site.device.set("var.level", 99);
            until(
                    () -> List.of(
                            module.get(HOLDING_REGISTER, 0), module.get(HOLDING_REGISTER, 1), module.get(COIL, 0)),
                    List.of(0xFFFF, 0xFFFE, 0));
            assertThat(site.device.messages()).isEmpty();
        }
    }

    @Test
    void changesKeepTheirOrderAndTheLastOnesAreWrittenAtTheEnd() throws IOException {
        String program = "10 IF IOSTATE(201)=0 THEN GOTO 10\nIOCTL 2,1\nIOCTL 2,0\nIOCTL 1,1\n";
        module.set(DISCRETE_INPUT, 0, 1);
        try (Site site = new Site(folder, program, config("""
                io.1: {to: rack, coil: 1}
                io.2: {to: rack, coil: 2}
                io.201: {from: rack, discrete-input: 0}
                """))) {
            site.device.run();
        }
        assertThat(module.writes()).endsWith("05 0002ff00", "05 00020000", "05 0001ff00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"END", "x=1/x"})
    void outputsAreSafeWhileNoProgramRuns(String ending) throws IOException {
        String program = "IOCTL 1,1\n10 IF go=0 THEN GOTO 10\n" + ending + "\n";
        try (Site site = new Site(folder, program, config("""
                io.1:
                  - {to: rack, coil: 0, safe: 0}
                  - {to: rack, coil: 1, safe: 0, invert: true}
                  - {to: rack, coil: 2}
                """))) {
            var run = site.start();
            until(this::coils, "101");
            site.device.set("var.go", 1);
            until(this::coils, "011");
            until(run::isAlive, false);

            site.device.powerCycle();
            site.start();
            until(this::coils, "101");
        }
        assertThat(coils()).isEqualTo("011");
    }

    private String coils() {
        return "" + module.get(COIL, 0) + module.get(COIL, 1) + module.get(COIL, 2);
    }

    @Test
    void aVariableGetsItsInputAgainAfterAPowerCycle() throws IOException {
        module.set(INPUT_REGISTER, 0, 42);
        try (Site site = new Site(
                folder,
                "10 IF v=0 THEN GOTO 10\nSYSLOG STR$(v)\n1 GOTO 1\n",
                config("var.v: {from: rack, input-register: 0}"))) {
            site.start();
            until(site.device::output, List.of("42"));
            site.device.powerCycle();
            until(site.device::output, List.of("42", "42"));
        }
    }

    @Test
    void aRefusedAddressOrValueIsReportedOnceAndSparesItsNeighbours() throws IOException {
        module.set(DISCRETE_INPUT, 15, 1);
        module.set(INPUT_REGISTER, 0, 5000);
        try (Site site = new Site(folder, COPY, config("""
                io.201: {from: rack, discrete-input: 15}
                io.202: {from: rack, discrete-input: 16}
                io.501: {from: rack, input-register: 0}
                io.1: {to: rack, coil: 99}
                """))) {
            site.start();
            site.awaitPoint("io.1", "1");
            site.awaitMessage("io.501");
            site.awaitMessage("io.202");
            module.set(DISCRETE_INPUT, 15, 0);
            site.awaitPoint("io.1", "0");
            site.device.close();
            assertThat(site.device.messages())
                    .containsExactlyInAnyOrder(
                            "bcl: warning: io.202: link rack cannot read discrete input 16 of unit 1: the server has"
                                    + " no such address (Modbus exception 2)",
                            "bcl: warning: io.1: link rack cannot write coil 99 of unit 1: the server has no such"
                                    + " address (Modbus exception 2)",
                            "bcl: warning: io.501: cannot take '5000' from its link; it keeps its value",
                            "bcl: warning: link rack did not take the last value of io.1; that output may be in"
                                    + " another state");
        }
    }

    @Test
    void aSilentUnitDoesNotStopAnotherOnItsBus() throws IOException {
        try (ModbusModule bus = new ModbusModule(Framing.RTU);
                Site site = new Site(folder, COPY, """
                        host: {bus.test: '127.0.0.1:%d'}
                        links:
                          bus: {modbus-rtu: 'bus.test:4001', timeout: 300ms, poll: 10ms, write: multiple}
                        bindings:
                          io.201: {from: bus, discrete-input: 0}
                          io.202: {from: bus, discrete-input: 0, unit: 2}
                          io.1: {to: bus, coil: 0}
                        """.formatted(bus.port()))) {
            site.start();
            site.awaitMessage("link bus (bus.test:4001, unit 2) is down: no answer within 300 ms; trying again");
            bus.set(DISCRETE_INPUT, 0, 1);
            until(() -> bus.get(COIL, 0), 1);
            assertThat(bus.writes()).allMatch(write -> write.startsWith("0f "));
        }
    }

    @Test
    void devicesShareALinkWhichOutlivesOneOfThem() throws IOException {
        String program = "IOCTL 1,1\n1 GOTO 1\n";
        try (Plant plant = new Plant()) {
            Device first =
                    plant.add("first", Site.builder(folder, program, config("io.1: {to: rack, coil: 0, safe: 0}")));
            plant.add("second", Site.builder(folder, program, config("io.1: {to: rack, coil: 1, safe: 0}")));
            new Thread(() -> plant.runFor(Duration.ofHours(1))).start();
            until(this::coils, "110");
            first.close();
            until(this::coils, "010");
            assertThat(module.connections()).isOne();
        }
        assertThat(coils()).isEqualTo("000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"network: sim\n", "clock: virtual\n", "clock: virtual\nnetwork: host\n"})
    void aSimulationReachesNothing(String options) throws IOException {
        try (Site site = new Site(folder, "IOCTL 1,1\n", options + config("io.1: {to: rack, coil: 0, safe: 1}"))) {
            site.device.run();
            assertThat(site.device.messages()).singleElement().asString().contains("the bindings are off");
        }
        assertThat(module.connections()).isZero();
    }
}
