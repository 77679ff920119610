package dev.bcl.runtime.machine;

/** Holds a program on the real clock to its device's speed. */
final class Pacer {
    private final Machine machine;
    private long pacedTokens;
    private long pacedUntil;

    Pacer(Machine machine) {
        this.machine = machine;
    }

    /** With pacing, waits until the device would have run the tokens that the program has. */
    void throttle() {
        if (machine.timing().paced()) {
            catchUp();
        }
    }

    private void catchUp() {
        long owed = (machine.tokens() - pacedTokens) * machine.timing().nanosPerToken();
        pacedTokens = machine.tokens();
        // Time spent in a wait is not made up for by running faster afterwards.
        pacedUntil = Math.max(pacedUntil, machine.now() - Machine.MAX_LATENCY) + owed;
        while (machine.now() < pacedUntil) {
            if (!machine.processDue(false)) {
                machine.idleUntil(Math.min(pacedUntil, machine.nextDeadline()));
            }
        }
    }
}
