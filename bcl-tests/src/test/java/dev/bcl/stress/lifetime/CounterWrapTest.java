package dev.bcl.stress.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Each family's millisecond counter at its end. */
class CounterWrapTest {
    private static Device device(String target, String source) {
        return Bcl.compiler()
                .target(target)
                .compile("wrap.bas", source)
                .device()
                .virtualClock()
                .build();
    }

    @Test
    void theBarixCounterTurnsNegativeThenZeroAndItsDifferencesStayRight() {
        try (Device device = device("barionet", """
                ON TIMER1 GOSUB 10 : TIMER 1,60000
                5 GOTO 5
                10 now=_TMR_(0) : ticks=ticks+1
                IF OR(now-last<59900,now-last>60100) THEN wrong=wrong+1
                last=now
                RETURN
                """)) {
            for (int minutes : new int[] {35_791, 35_792, 71_582, 71_583}) {
                device.runFor(Duration.ofMinutes(minutes).plusSeconds(1).minus(device.time()));
                assertThat(device.getInt("var.ticks")).isEqualTo(minutes);
                assertThat(device.getInt("var.now") - (int) (minutes * 60_000L)).isBetween(0, 20);
            }
            assertThat(device.getInt("var.wrong")).isZero();
        }
    }

    @Test
    void theFlexyCounterDropsToZeroAfter27Bits() {
        try (Device device =
                device("flexy", "TSET 1,134217 : ONTIMER 1,\"TSET 1,1 : PRINT (GETSYS PRG,'MSEC') / 100\"")) {
            device.runFor(Duration.ofMillis(134_218_500));
            assertThat(device.output().stream().map(line -> (int) Double.parseDouble(line)))
                    .containsExactly(1_342_170, 2);
        }
    }

    @Test
    void theEmacsysCounterHas16Bits() {
        try (Device device = device("emacsys", "Variables\nu16 now\nEnd\nStart\nnow=Tick\nEnd\n")) {
            device.runFor(Duration.ofMillis(65_536));
            assertThat(device.getInt("var.now")).isEqualTo(65_535);
            device.runFor(Duration.ofMillis(1));
            assertThat(device.getInt("var.now")).isZero();
        }
    }
}
