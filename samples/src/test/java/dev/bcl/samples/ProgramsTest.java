package dev.bcl.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bcl.programs.Door;
import bcl.programs.Gateway;
import bcl.programs.Thermostat;
import dev.bcl.Device;
import dev.bcl.Peer;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What a scenario does, from plain JUnit. */
class ProgramsTest {
    @Test
    void theButtonReleasesTheDoorForThreeSeconds() {
        try (Device door = Door.program().device().virtualClock().build()) {
            door.set("io.201", 1);
            door.runFor(Duration.ofSeconds(2));
            assertThat(door.getInt("io.1")).isEqualTo(1);
            door.runFor(Duration.ofSeconds(2));
            assertThat(door.getInt("io.1")).isZero();
            assertThat(door.output()).contains("door released");
        }
    }

    @Test
    void theSetPointOutlastsAPowerCut() {
        try (Device thermostat = Thermostat.program().device().virtualClock().build()) {
            thermostat.set("setup.w512", 288);
            thermostat.set("io.201", 1);
            thermostat.runFor(Duration.ofSeconds(1));
            thermostat.set("io.201", 0);
            thermostat.powerCycle();
            thermostat.runFor(Duration.ofSeconds(1));
            assertThat(thermostat.getInt("var.setPoint")).isEqualTo(296);
        }
    }

    @Test
    void theGatewayCarriesARequestAndItsAnswer() {
        Peer meter = Peer.serial(1).reply("READ\r", "230.1 V\r\n");
        Peer pc = Peer.tcpClient(10001);
        try (Device gateway =
                Gateway.program().device().virtualClock().peer(meter).peer(pc).build()) {
            gateway.runFor(Duration.ofSeconds(1));
            pc.send("READ\r");
            gateway.runFor(Duration.ofSeconds(1));
            assertThat(pc.takeText()).isEqualTo("230.1 V\r\n");
        }
    }

    @Test
    void aFlexyProgramBringsItsTagList() {
        try (Device station =
                bcl.programs.PumpStation.program().device().virtualClock().build()) {
            assertThatThrownBy(() -> station.get("tag.Levle")).hasMessageContaining("did you mean tag.Level?");
            assertThat(station.messages()).isEmpty();
        }
    }

    @Test
    void thePumpStartsAboutTwiceAnHour() {
        assertThat(TankHost.pumpStarts(Duration.ofHours(10))).isBetween(20, 23);
    }
}
