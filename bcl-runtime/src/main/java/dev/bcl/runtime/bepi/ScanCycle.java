package dev.bcl.runtime.bepi;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.Arrays;

/**
 * Starts a scan each millisecond: inputs are sampled before it, and outputs applied after it.
 *
 * <p>Now and then it compares the state before a scan with that after it. If they are equal, every further scan would
 * do the same, so the device rests until an input, a variable or a clock that the scan has read changes.
 */
@Library("bepi")
public final class ScanCycle {
    /** Scans between two comparisons. The gap doubles while they find work. */
    private static final int FIRST_GAP = 8;

    private static final int MAX_REAL_GAP = 128;
    private static final int MAX_VIRTUAL_GAP = 1 << 16;

    /** On the real clock, late scans are made up for, unless they are more milliseconds behind than this. */
    private static final int MAX_LATE = 100;

    private final Machine machine;
    private final Registers registers;
    private final Clocks clocks;
    private final boolean virtual;
    private int gap;
    private int untilComparison;
    private long variablesBefore;
    private int[] registersBefore = {};

    public ScanCycle(Machine machine, Registers registers, Clocks clocks) {
        this.machine = machine;
        this.registers = registers;
        this.clocks = clocks;
        this.virtual = machine.timing().virtual();
    }

    /** Runs the loaded program from power-on, until something is thrown. */
    public void run() {
        gap = FIRST_GAP;
        untilComparison = gap;
        long first = firstFromNow();
        clocks.scan = first;
        machine.sleepUntil(first * Machine.MILLISECOND);
        registers.sample();
        machine.call(CompiledProgram.MAIN);
    }

    /** Ends a scan, and returns when the next is to begin. */
    @Builtin(name = ".NEXT_SCAN", effect = Effect.BLOCKS)
    public void next() {
        registers.apply();
        // The cycle does its own waiting, so the machine must not park it as an idle loop.
        machine.progressed();
        long next = clocks.scan + 1;
        if (--untilComparison > 1 && virtual) {
            begin(next);
        } else {
            beginWithCare(next);
        }
    }

    private void begin(long next) {
        machine.sleepUntil(next * Machine.MILLISECOND);
        clocks.scan = next;
        registers.sample();
    }

    /** Around a comparison, and on the real clock. */
    private void beginWithCare(long due) {
        long next = untilComparison == 0 ? restIfUnchanged(due) : due;
        if (!virtual && firstFromNow() > next + MAX_LATE) {
            next = firstFromNow();
        }
        begin(next);
        if (untilComparison == 1) {
            variablesBefore = variables();
            registersBefore = registers.snapshot();
            clocks.steadyUntil = Clocks.NEVER;
        }
    }

    /** Gives the time of the next scan. */
    private long restIfUnchanged(long next) {
        long until = clocks.steadyUntil;
        boolean rests = until > next && unchanged();
        gap = rests ? FIRST_GAP : Math.min(gap * 2, virtual ? MAX_VIRTUAL_GAP : MAX_REAL_GAP);
        untilComparison = gap;
        if (!rests) {
            return next;
        }
        machine.waitFor(
                () -> clocks.steadyUntil != until || !unchanged(),
                until == Clocks.NEVER ? Machine.FOREVER : until * Machine.MILLISECOND,
                false);
        return Math.max(next, Math.min(until, firstFromNow()));
    }

    private boolean unchanged() {
        return Arrays.equals(registers.snapshot(), registersBefore) && variables() == variablesBefore;
    }

    private long variables() {
        return machine.loaded().orElseThrow().fingerprint(true);
    }

    /** The first scan that is not past. The real clock is always a little late for the one that is due. */
    private long firstFromNow() {
        return (machine.now() + (virtual ? Machine.MILLISECOND - 1 : 0)) / Machine.MILLISECOND;
    }
}
