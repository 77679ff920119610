package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.points.PointException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistersTest {
    private final TestDevice b = TestDevice.barionet().build();

    @Test
    void anOutputSwitchesTogglesAndPulses() {
        b.run(() -> {
            b.registers.control(1, 1);
            b.registers.control(1, 1);
            b.registers.control(2, 999);
            b.registers.control(1, 5);
            b.registers.control(101, 2);
            b.events.delay(1000);
        });
        assertThat(b.changes)
                .containsExactly("0 io.1=1", "0 io.2=1", "0 io.1=0", "0 io.101=1", "200 io.101=0", "500 io.1=1");
    }

    @Test
    void aLaterWriteCancelsAPulseAndALaterPulseExtendsIt() {
        b.run(() -> {
            b.registers.control(1, 10);
            b.registers.control(2, 10);
            b.events.delay(600);
            b.registers.control(1, 1);
            b.set("io.2", 10);
            b.events.delay(5000);
        });
        assertThat(b.changes).containsExactly("0 io.1=1", "0 io.2=1", "1600 io.2=0");
    }

    @Test
    void anInputFollowsTheOutsideAndCountsRisingEdges() {
        b.run(() -> {
            List.of(1, 1, 0, 1).forEach(level -> b.set("io.202", level));
            b.registers.control(202, 0);
            assertThat(List.of(202, 401, 403)).map(b.registers::state).containsExactly(1, 0, 2);
            b.registers.control(403, Integer.MAX_VALUE);
            List.of(0, 1).forEach(level -> b.set("io.202", level));
            assertThat(b.registers.state(403)).isEqualTo(Integer.MIN_VALUE);
        });
        assertThat(b.reported()).contains("set io.202 instead");
    }

    @ParameterizedTest
    @CsvSource({"211,7,1", "402,-70000,-70000", "505,65537,1", "1000,-1,65535", "601,5,4096", "501,5,0", "60000,5,0"})
    void aRegisterKeepsWhatFitsIt(int address, int written, int kept) {
        b.run(() -> b.registers.control(address, written));
        assertThat(b.registers.state(address)).isEqualTo(kept);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1001, 60_001})
    void anUnknownAddressIsError36(int address) {
        assertThat(b.errorOf(() -> b.registers.state(address))).isEqualTo(36);
        assertThat(b.errorOf(() -> b.registers.control(address, 1))).isEqualTo(36);
        assertThatThrownBy(() -> b.get("io." + address)).hasMessageContaining("1 to 1000, 60000");
    }

    @Test
    void pointsTakeOnlyWhatTheirHardwareCan() {
        assertThatThrownBy(() -> b.set("io.501", 1024)).hasMessageContaining("0 to 1023");
        assertThatThrownBy(() -> b.set("io.201", 2)).hasMessageContaining("0 to 1");
        assertThatThrownBy(() -> b.get("io.relay")).isInstanceOf(PointException.class);
        b.set("io.601", -16);
        b.set("io.60007", 8);
        assertThat(b.changes).containsExactly("0 io.601=65520", "0 io.651=296", "0 io.60007=8");
    }

    @Test
    void aRestartClearsWhatTheOutsideDoesNotDrive() {
        List.of("io.1", "io.201", "io.211", "io.501", "io.701").forEach(point -> b.set(point, 1));
        b.set("io.2", 50);
        b.board.release();
        assertThat(b.get("io.1")).isEqualTo(1);
        b.board.reset();
        b.run(() -> b.events.delay(10_000));
        assertThat(List.of(1, 2, 201, 211, 401, 501, 701))
                .map(b.registers::state)
                .containsExactly(0, 0, 1, 0, 0, 1, 0);
    }

    @Test
    void theOtherTargetsHaveTheirOwnMaps() {
        TestDevice barionet50 = new TestDevice.Builder(new Barionet50()).build();
        barionet50.set("io.1200", "0xC4000800");
        barionet50.run(() -> barionet50.registers.control(205, 1));
        assertThat(List.of(1200, 205, 409)).map(barionet50.registers::state).containsExactly(0xC4000800, 1, 0);
        TestDevice audio = TestDevice.audio().build();
        audio.set("io.201", 2);
        audio.run(() -> audio.registers.control(300, 1));
        assertThat(List.of(201, 300, 401, 601)).map(audio.registers::state).containsExactly(2, 0, 0, 0);
    }
}
