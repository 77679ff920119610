package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.state.State;
import dev.bcl.runtime.strings.Buffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class SetupTest {
    private final State state = new MemoryState();
    private final TestDevice b = TestDevice.barionet().state(state).build();

    private Object afterPowerCycle(String point) {
        return TestDevice.barionet().state(state).build().get(point);
    }

    @Test
    void aShortWriteIsSavedAtClose() {
        b.set("setup.514", 9);
        b.run(() -> {
            b.handles.open("STP:512", 3);
            b.transfers.write(3, "4ÿ", 2);
            assertThat(b.read(3)).isEqualTo("256:4ÿ\t");
            b.set("setup.600", 1);
            assertThat(afterPowerCycle("setup.w512")).isEqualTo(0);
            b.handles.close(3);
        });
        assertThat(afterPowerCycle("setup.d512")).isEqualTo(0x09FF34);
    }

    @Test
    void aWriteWithoutCloseIsLostAtRestart() {
        b.run(() -> {
            b.handles.open("STP:512", 3);
            b.transfers.write(3, "x");
        });
        b.board.release();
        b.board.reset();
        assertThat(b.get("setup.512")).isEqualTo(0);
    }

    @Test
    void theLastBlockEndsWithTheTable() {
        b.run(() -> {
            b.handles.open("STP:1498", 3);
            b.transfers.write(3, "abc", 256);
            assertThat(b.handles.lastLength(3)).isEqualTo(2);
            assertThat(b.read(3)).isEqualTo("256:ab");
        });
    }

    @Test
    void misuseHasItsNumbers() {
        b.run(() -> {
            assertThat(b.errorOf(() -> b.handles.open("STP:1500", 1))).isEqualTo(33);
            b.handles.open("STP:0", 1);
            assertThat(b.errorOf(() -> b.handles.open("STP:256", 2))).isEqualTo(47);
            assertThat(b.errorOf(() -> b.transfers.read(1, new Buffer(20)))).isEqualTo(45);
            assertThat(b.errorOf(() -> b.transfers.write(1, new Buffer(300), 4)))
                    .isEqualTo(45);
        });
    }

    @Test
    void the2004EditionFillsAVariableOfAnySize() {
        TestDevice old = TestDevice.barionet().of2004().build();
        old.run(() -> {
            Buffer port = new Buffer(2);
            old.handles.open("STP:8", 1);
            old.transfers.read(1, port);
            assertThat(port.bytes()).containsExactly(80, 0);
        });
    }

    @Test
    void pointsSeeTheSameBytesInEveryFormAndPersistAtOnce() {
        b.set("setup.IP514", "10.1.2.200");
        b.set("setup.s100", "longer");
        b.set("setup.s100", "door");
        b.set("setup.d600", "0xFFFFFFFE");
        assertThat(List.of("setup.514", "setup.w516", "setup.ip514", "setup.s100", "setup.d600", "setup.92"))
                .map(this::afterPowerCycle)
                .containsExactly(10, 200 * 256 + 2, "10.1.2.200", "door", -2, 1);
    }

    @Test
    void wrongPointsAndValuesAreExplained() {
        assertThatThrownBy(() -> b.get("setup.w1499")).hasMessageContaining("0 to 1499");
        assertThatThrownBy(() -> b.get("setup.x1")).hasMessageContaining("setup.w512");
        assertThatThrownBy(() -> b.set("setup.1", 256)).hasMessageContaining("0 to 255");
        assertThatThrownBy(() -> b.set("setup.ip0", "1.2.3")).hasMessageContaining("takes an address");
        assertThatThrownBy(() -> b.set("setup.s1498", "ab")).hasMessageContaining("at most 1");
    }
}
