package dev.bcl.runtime.ewon.script;

import dev.bcl.runtime.machine.Activity;
import dev.bcl.runtime.machine.Machine;

/**
 * Spaces the runs of the cyclic section. One that changed nothing would do the same again, so the next waits until
 * something else changes: a request, a tag, a variable, or the second on the clock.
 */
final class Cycle {
    /** Between two runs where statements take the device's time, and after one that polled in vain. */
    private static final long GAP = Machine.MILLISECOND;
    /** After a run that changed nothing, but looked at something that can change unannounced. */
    private static final long NAP = 10 * Machine.MILLISECOND;

    private static final int MAX_UNCOMPARED = 255;

    private final Machine machine;
    private final DeviceClock clock;
    private final Globals globals;
    private final RequestQueue queue;
    private final boolean spaced;

    private long secondEnds;
    private long variables;
    private int uncompared;
    private int untilComparison;

    Cycle(Machine machine, DeviceClock clock, Globals globals, RequestQueue queue) {
        this.machine = machine;
        this.clock = clock;
        this.globals = globals;
        this.queue = queue;
        this.spaced = machine.timing().virtual() || machine.timing().paced();
    }

    void begin() {
        machine.activity().clear(Activity.Reader.CYCLE);

        if (untilComparison == 0) {
            variables = globals.fingerprint();
            secondEnds = clock.next(1);
        }
    }

    /** Returns when the next run is due, or another request. */
    void rest() {
        boolean idle = !machine.activity().hasProgressed(Activity.Reader.CYCLE);
        if (untilComparison > 0) {
            untilComparison--;
        } else if (idle && globals.fingerprint() == variables) {
            uncompared = 0;
            machine.waitFor(
                    this::externalChange,
                    machine.activity().hasPolledFinely(Activity.Reader.CYCLE) ? machine.now() + NAP : secondEnds,
                    false);
            return;
        } else {
            untilComparison = uncompared;
            uncompared = Math.min(uncompared * 2 + 1, MAX_UNCOMPARED);
        }
        if (queue.size() == 0 && (spaced || (idle && machine.activity().hasPolled(Activity.Reader.CYCLE)))) {
            machine.waitFor(() -> queue.size() > 0, machine.now() + GAP, false);
        }
    }

    private boolean externalChange() {
        return queue.size() > 0
                || machine.activity().hasProgressed(Activity.Reader.CYCLE)
                || globals.fingerprint() != variables;
    }
}
