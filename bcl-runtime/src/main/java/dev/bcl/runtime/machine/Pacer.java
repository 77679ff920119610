package dev.bcl.runtime.machine;

/** Slows a program on the real clock down to its device's speed, for {@code --pace device}. */
final class Pacer {
    private final Machine machine;
    private long pacedTokens;
    private long pacedUntil;

    Pacer(Machine machine) {
        this.machine = machine;
    }

    /** If pacing is on, waits until the real device would have run as many tokens as the program has. */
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
