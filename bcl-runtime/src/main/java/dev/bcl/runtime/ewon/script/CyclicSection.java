package dev.bcl.runtime.ewon.script;

import dev.bcl.runtime.machine.IdleDetector;
import dev.bcl.runtime.machine.Machine;

/**
 * Decides when the cyclic section runs next. A run that changed nothing would do the same again, so the next one waits
 * until something else changes: a request, a tag, a variable, or the second on the clock.
 */
final class CyclicSection {
    /** The pause between two runs where statements take device time, and after a run that polled without progress. */
    private static final long GAP = Machine.MILLISECOND;

    /** The wait after an idle run that polled something whose changes are not announced. */
    private static final long POLL_PERIOD = 10 * Machine.MILLISECOND;

    /** An idle section runs once for each change that wakes it, so the very next run is checked again. */
    private static final int MIN_CHECK_INTERVAL = 0;

    /** On the virtual clock, a section that has become idle is noticed within about a quarter of a second. */
    private static final int MAX_CHECK_INTERVAL = 256;

    private final Machine machine;
    private final DeviceClock clock;
    private final Globals globals;
    private final RequestQueue queue;
    private final IdleDetector detector;
    private final boolean spaced;
    private long runs;
    private long secondEnds;

    CyclicSection(Machine machine, DeviceClock clock, Globals globals, RequestQueue queue) {
        this.machine = machine;
        this.clock = clock;
        this.globals = globals;
        this.queue = queue;
        this.detector = new IdleDetector(machine, MIN_CHECK_INTERVAL, MAX_CHECK_INTERVAL);
        this.spaced = machine.timing().virtual() || machine.timing().paced();
    }

    void beforeRun() {
        detector.clearActivity();
        if (detector.isCheckDue(runs)) {
            detector.beginCheck(globals.fingerprint());
            secondEnds = clock.next(1);
        }
    }

    /** After a run: returns when the next one is due, or another request waits. */
    void awaitNextRun() {
        long run = runs++;
        if (detector.isCheckDue(run)) {
            boolean idle = unchanged();
            detector.endCheck(run, idle);
            if (idle) {
                long deadline = detector.polledSubsecond() ? machine.now() + POLL_PERIOD : secondEnds;
                machine.waitFor(() -> queue.size() > 0 || !unchanged(), deadline, false);
                return;
            }
        }
        if (queue.size() == 0 && (spaced || (!detector.progressed() && detector.polled()))) {
            machine.waitFor(() -> queue.size() > 0, machine.now() + GAP, false);
        }
    }

    private boolean unchanged() {
        return !detector.progressed() && detector.sameState(globals.fingerprint());
    }
}
