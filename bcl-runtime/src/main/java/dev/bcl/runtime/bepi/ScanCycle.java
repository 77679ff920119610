package dev.bcl.runtime.bepi;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.IdleDetector;
import dev.bcl.runtime.machine.Machine;
import java.util.Arrays;

/**
 * Starts a scan each millisecond: inputs are sampled before it, and outputs applied after it.
 *
 * <p>If a scan changed nothing, every further scan would do the same, so the device sleeps until an input, a variable
 * or a clock that the scan has read changes. A scan can change nothing but variables, registers and Tick, so it is
 * judged by its state alone, and not by {@link IdleDetector#progressed}.
 */
@Library("bepi")
public final class ScanCycle {
    /** Scans between two checks. A check costs far more than a typical scan, so even an idle program gets a few. */
    private static final int MIN_CHECK_INTERVAL = 8;

    /** Real scans are a millisecond apart, so frequent checks cost little, and the thread is parked sooner. */
    private static final int MAX_REAL_CHECK_INTERVAL = 128;

    /** Virtual scans run back to back, so the checks of a working program must be rare. */
    private static final int MAX_VIRTUAL_CHECK_INTERVAL = 1 << 16;

    /** On the real clock, late scans are made up for, unless they are more milliseconds behind than this. */
    private static final int MAX_LATE = 100;

    private final Machine machine;
    private final IoImage registers;
    private final ScanClock clocks;
    private final boolean virtual;
    private final IdleDetector detector;
    private long scans;
    private int[] registersBefore = {};

    public ScanCycle(Machine machine, IoImage registers, ScanClock clocks) {
        this.machine = machine;
        this.registers = registers;
        this.clocks = clocks;
        this.virtual = machine.timing().virtual();
        this.detector = new IdleDetector(
                machine, MIN_CHECK_INTERVAL, virtual ? MAX_VIRTUAL_CHECK_INTERVAL : MAX_REAL_CHECK_INTERVAL);
    }

    /** Runs the loaded program from power-on, until something is thrown. */
    public void run() {
        // Each power-on starts with the minimum interval.
        detector.endCheck(scans, true);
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
        if (detector.untilCheck(++scans) > 1 && virtual) {
            begin(next);
        } else {
            beginSlowPath(next);
        }
    }

    private void begin(long next) {
        machine.sleepUntil(next * Machine.MILLISECOND);
        clocks.scan = next;
        registers.sample();
    }

    /** Begins a scan just before or after an idle check, or on the real clock, where the scan may be late. */
    private void beginSlowPath(long due) {
        long next = detector.isCheckDue(scans) ? awaitChangeIfIdle(due) : due;
        if (!virtual && firstFromNow() > next + MAX_LATE) {
            next = firstFromNow();
        }
        begin(next);
        if (detector.isCheckDue(scans + 1)) {
            detector.beginCheck(fingerprint());
            registersBefore = registers.snapshot();
            clocks.steadyUntil = ScanClock.NEVER;
        }
    }

    /** Ends an idle check, and sleeps if the last scan changed nothing. Gives the time of the next scan. */
    private long awaitChangeIfIdle(long next) {
        long until = clocks.steadyUntil;
        boolean idle = until > next && unchanged();
        detector.endCheck(scans, idle);
        if (!idle) {
            return next;
        }
        machine.waitFor(
                () -> clocks.steadyUntil != until || !unchanged(),
                until == ScanClock.NEVER ? Machine.FOREVER : until * Machine.MILLISECOND,
                false);
        return Math.max(next, Math.min(until, firstFromNow()));
    }

    private boolean unchanged() {
        return Arrays.equals(registers.snapshot(), registersBefore) && detector.sameState(fingerprint());
    }

    private long fingerprint() {
        return machine.loaded().orElseThrow().fingerprint(true);
    }

    /** The time of the first scan that is not past. The real clock is always a little late, so it rounds down. */
    private long firstFromNow() {
        return (machine.now() + (virtual ? Machine.MILLISECOND - 1 : 0)) / Machine.MILLISECOND;
    }
}
