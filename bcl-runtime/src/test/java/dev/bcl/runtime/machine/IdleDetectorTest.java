package dev.bcl.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.junit.jupiter.api.Test;

class IdleDetectorTest {
    private final Machine machine = FakeProgram.machine(true, new ArrayList<>());
    private final IdleDetector cycles = new IdleDetector(machine, 8, 64);
    private final IdleDetector loops = new IdleDetector(machine.activity, Activity.LOOPS, 1_000, 10, 5_000);

    /** The positions below {@code end} at which a detector asks for a check. */
    private static List<Long> checks(IdleDetector detector, long end, LongPredicate idle) {
        List<Long> positions = new ArrayList<>();
        for (long position = 0; position < end; position++) {
            if (detector.isCheckDue(position)) {
                positions.add(position);
                detector.endCheck(position, idle.test(position));
            }
        }
        return positions;
    }

    @Test
    void theIntervalDoublesUpToItsMaximumWhileChecksFindWork() {
        assertThat(checks(cycles, 250, position -> false)).containsExactly(8L, 24L, 56L, 120L, 184L, 248L);
    }

    @Test
    void anIdleIterationResetsTheInterval() {
        assertThat(checks(cycles, 100, position -> position == 56)).containsExactly(8L, 24L, 56L, 64L, 80L);
    }

    @Test
    void anIntervalOfZeroChecksEveryIdleIterationAndStillBacksOff() {
        assertThat(checks(new IdleDetector(machine, 0, 4), 16, position -> position < 2))
                .containsExactly(0L, 1L, 2L, 3L, 5L, 9L, 13L);
    }

    @Test
    void theFirstIntervalCanExceedTheMinimum() {
        assertThat(checks(loops, 3_050, position -> position == 3_000)).containsExactly(1_000L, 3_000L, 3_010L, 3_030L);
    }

    @Test
    void postponingACheckKeepsTheInterval() {
        cycles.postponeCheck(100);
        assertThat(cycles.untilCheck(30)).isEqualTo(70);
        assertThat(checks(cycles, 120, position -> false)).containsExactly(100L, 116L);
    }

    @Test
    void theStateIsComparedWithThatAtTheStartOfTheCheck() {
        cycles.beginCheck(1);
        cycles.beginCheck(2);
        assertThat(cycles.sameState(1)).isFalse();
        assertThat(cycles.sameState(2)).isTrue();
    }

    @Test
    void eachDetectorClearsOnlyItsOwnViewOfTheActivity() {
        machine.polled();
        machine.polledSeconds();
        machine.progressed();
        cycles.clearActivity();
        assertThat(List.of(cycles.polled(), cycles.polledSubsecond(), cycles.progressed()))
                .containsOnly(false);
        assertThat(List.of(loops.polled(), loops.polledSubsecond(), loops.progressed()))
                .containsOnly(true);
    }

    @Test
    void anExternalChangeIsProgressForACycleButNotForALoop() {
        machine.externalChange();
        assertThat(cycles.progressed()).isTrue();
        assertThat(loops.progressed()).isFalse();
    }

    @Test
    void readingWholeSecondsIsAPollButNoSubsecondOne() {
        machine.polledSeconds();
        assertThat(cycles.polled()).isTrue();
        assertThat(cycles.polledSubsecond()).isFalse();
    }
}
