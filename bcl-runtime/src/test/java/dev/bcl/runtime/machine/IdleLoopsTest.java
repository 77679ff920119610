package dev.bcl.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.SafepointSite;
import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IdleLoopsTest {
    private static final int ITERATION_TOKENS = 7;

    /** How many iterations begin within a second, at a microsecond for each token. */
    private static final int IN_A_SECOND = 1_000_000 / ITERATION_TOKENS + 1;

    /** An endless loop that counts its fuel as generated code does. */
    private static final class Loop {
        final Machine machine;
        final Runner runner;
        long iterations;

        Loop(boolean virtual, SafepointSite.Kind kind, BiConsumer<Machine, FakeProgram> body) {
            machine = FakeProgram.machine(virtual, new ArrayList<>());
            FakeProgram program = FakeProgram.load(machine);
            program.main = () -> {
                int fuel = machine.fuel;
                while (true) {
                    iterations++;
                    body.accept(machine, program);
                    fuel -= ITERATION_TOKENS;
                    if (fuel <= 0) {
                        fuel = machine.safepoint(fuel, 0, SafepointSite.of(kind, 1, 1));
                    }
                }
            };
            runner = new Runner(machine, "loop", () -> {
                try {
                    machine.call(CompiledProgram.MAIN);
                } catch (Halt halt) {
                    assertThat(halt.reason()).isEqualTo(Halt.Reason.STOP);
                }
            });
        }
    }

    /** How many iterations really run in a virtual second. The token count must not depend on that. */
    private static long iterationsRun(SafepointSite.Kind kind, BiConsumer<Machine, FakeProgram> body) {
        Loop loop = new Loop(true, kind, body);
        loop.runner.runUntil(Machine.SECOND, false);
        loop.runner.stop();
        assertThat(loop.machine.tokens()).isEqualTo((long) IN_A_SECOND * ITERATION_TOKENS);
        return loop.iterations;
    }

    @Test
    void theVirtualClockSkipsWholeIterationsThatChangeNothing() {
        assertThat(iterationsRun(SafepointSite.Kind.OPEN, (machine, program) -> {}))
                .isLessThan(IN_A_SECOND / 5);
    }

    @Test
    void aLoopThatChangesANumberOrAnArrayIsRun() {
        assertThat(iterationsRun(SafepointSite.Kind.OPEN, (machine, program) -> program.number++))
                .isEqualTo(IN_A_SECOND);
        assertThat(iterationsRun(SafepointSite.Kind.OPEN, (machine, program) -> program.array[0]++))
                .isEqualTo(IN_A_SECOND);
    }

    @Test
    void aLoopThatReportsProgressIsRun() {
        assertThat(iterationsRun(SafepointSite.Kind.OPEN, (machine, program) -> machine.progressed()))
                .isEqualTo(IN_A_SECOND);
    }

    @Test
    void aLoopWhoseStateIsInLocalsIsRun() {
        assertThat(iterationsRun(SafepointSite.Kind.COUNTED, (machine, program) -> {}))
                .isEqualTo(IN_A_SECOND);
        assertThat(iterationsRun(SafepointSite.Kind.OPEN_WITH_LOCALS, (machine, program) -> {}))
                .isEqualTo(IN_A_SECOND);
    }

    @Test
    void aRunWithoutALimitReturnsOnceNothingCanEndTheLoop() {
        Loop loop = new Loop(true, SafepointSite.Kind.OPEN, (machine, program) -> {});
        loop.runner.runUntil(Machine.FOREVER, false);
        assertThat(loop.runner.dormant()).isTrue();
        loop.runner.stop();
    }

    @Test
    void theRealClockParksALoopThatChangesNothing() {
        Loop loop = new Loop(false, SafepointSite.Kind.OPEN, (machine, program) -> {});
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        loop.runner.beginTurn(Machine.FOREVER, () -> ended.complete(true));
        Thread thread = loop.runner.thread().orElseThrow();
        while (!(LockSupport.getBlocker(thread) instanceof Gate)) {
            Thread.onSpinWait();
        }
        loop.runner.stop();
        assertThat(ended.join()).isTrue();
        assertThat(loop.iterations).isLessThan(IN_A_SECOND / 5);
    }
}
