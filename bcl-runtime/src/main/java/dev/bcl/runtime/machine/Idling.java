package dev.bcl.runtime.machine;

/** Acts on the {@link IdleWatch}: parks a waiting loop on the real clock, and skips its laps on the virtual one. */
final class Idling {
    /** The fewest tokens on the virtual clock that are worth proving that they can be skipped. */
    private static final int WORTH_SKIPPING = 25_000;

    private final Machine machine;

    Idling(Machine machine) {
        this.machine = machine;
    }

    /** Called at a safepoint at which nothing else was to be done. */
    void watch(int site, boolean timed) {
        IdleWatch idle = machine.idle;
        long tokens = machine.tokens();
        if (idle.memoryQuota(tokens) > 0) {
            return;
        }
        boolean virtual = machine.timing().virtual();
        long horizon = machine.horizon();
        long ahead = virtual ? machine.clock.tokensIn(horizon - machine.now()) : Long.MAX_VALUE;
        if (ahead < WORTH_SKIPPING) {
            idle.postpone(tokens + ahead + 1);
            return;
        }
        IdleWatch.Verdict verdict = idle.observe(
                site, machine.depth, tokens, timed, machine.loaded().orElseThrow());
        if (verdict == IdleWatch.Verdict.BUSY) {
            return;
        }
        boolean unlimited = machine.budget == Long.MAX_VALUE;
        if (!virtual) {
            machine.rest(
                    verdict == IdleWatch.Verdict.STUCK && unlimited
                            ? horizon
                            : Math.min(horizon, machine.now() + Machine.NAP));
        } else if (verdict == IdleWatch.Verdict.POLLING) {
            idle.giveUp(tokens);
            return;
        } else if (horizon == Machine.FOREVER && unlimited) {
            machine.rest(Machine.FOREVER);
        } else {
            // Whole laps only, so that the result is that of running them.
            machine.skip((Math.min(ahead, machine.budget - tokens) - 1) / idle.lap() * idle.lap());
        }
        machine.attend(true);
        idle.rested(machine.tokens());
    }
}
