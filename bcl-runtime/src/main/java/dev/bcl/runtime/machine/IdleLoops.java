package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.SafepointSite;

/**
 * Finds a loop that only busy-waits, such as {@code 1 GOTO 1}. The real clock parks such a loop, and the virtual clock
 * skips its iterations.
 *
 * <p>When its {@link IdleDetector} says that a check is due, this class <em>probes</em>: the machine hands out no fuel,
 * so the program stops at every safepoint, and the safepoints show where an iteration of the outermost running loop
 * begins and ends. A counted loop is working. Any other is waiting if a whole iteration changed no variable, or if it
 * has polled for a while without progress.
 */
final class IdleLoops {
    /** Tokens before the first probe, so that a short program never pays for one. */
    private static final long FIRST_INTERVAL = 100_000;

    /** A program that has just waited is likely to wait again soon. */
    private static final long MIN_INTERVAL = 256;

    /** A probe runs far slower than compiled loops do, so those of a working program must be rare. */
    private static final long MAX_INTERVAL = 64_000_000;

    /** The tokens after which a probe gives up: the long limit applies to a program that polls. */
    private static final long SHORT_PROBE = 600;

    private static final long LONG_PROBE = 10_000;

    /** On the virtual clock, running fewer tokens than this is cheaper than probing whether they can be skipped. */
    private static final int MIN_SKIP = 25_000;

    private static final int NO_LOOP = Integer.MAX_VALUE;

    private enum Verdict {
        BUSY,
        /** The loop finds nothing new, but its variables or the time that it reads may change. */
        POLLING,
        /** Each iteration is the same as the last and reads no clock: only an event can end the loop. */
        STUCK
    }

    /** What the current iteration is compared by. The numbers come first, since they are cheap and usually differ. */
    private enum Stage {
        NUMBERS,
        MEMORY,
        /** Nothing: the loop changes its variables, or has some that a fingerprint cannot see. */
        CHANGING
    }

    private final Machine machine;
    private final IdleDetector detector;
    private boolean probing;
    private long probeStart;
    private long probeLength;

    /** The call level and nesting of the loop that is followed. An outer loop has a lower rank. */
    private int rank = NO_LOOP;

    private int loopSite;
    private Stage stage = Stage.CHANGING;
    private long iterationStart;
    private boolean iterationTimed;

    IdleLoops(Machine machine) {
        this.machine = machine;
        this.detector = new IdleDetector(machine.activity, Activity.LOOPS, FIRST_INTERVAL, MIN_INTERVAL, MAX_INTERVAL);
    }

    /** How many tokens the program may run before {@link #atSafepoint} has to be called. */
    long untilProbe(long tokens) {
        return probing ? 0 : detector.untilCheck(tokens);
    }

    /** Something other than the loop has run, so the probe must find its loop and compare it afresh. */
    void invalidate() {
        rank = NO_LOOP;
    }

    /** Ends a probe that found no time to save, and backs off. */
    void giveUp(long tokens) {
        probing = false;
        detector.endCheck(tokens, false);
    }

    /**
     * Called at a safepoint at which nothing else was due. It may park the thread, or count tokens as run.
     *
     * @param timed whether a built-in has read the clock or changed the device since the last safepoint
     */
    void atSafepoint(int site, boolean timed) {
        long tokens = machine.tokens();
        if (untilProbe(tokens) > 0) {
            return;
        }
        boolean virtual = machine.timing().virtual();
        long deadline = machine.nextDeadline();
        long ahead = virtual ? machine.clock.tokensIn(deadline - machine.now()) : Long.MAX_VALUE;
        if (ahead < MIN_SKIP) {
            probing = false;
            detector.postponeCheck(tokens + ahead + 1);
            return;
        }
        Verdict verdict = probe(site, tokens, timed, machine.loaded().orElseThrow());
        if (verdict == Verdict.BUSY) {
            return;
        }
        boolean unlimited = machine.budget == Long.MAX_VALUE;
        if (!virtual) {
            machine.idleUntil(
                    verdict == Verdict.STUCK && unlimited
                            ? deadline
                            : Math.min(deadline, machine.now() + Machine.MAX_LATENCY));
        } else if (verdict == Verdict.POLLING) {
            giveUp(tokens);
            return;
        } else if (deadline == Machine.FOREVER && unlimited) {
            machine.idleUntil(Machine.FOREVER);
        } else {
            // Whole iterations only, so that the result is that of running them.
            long iteration = tokens - iterationStart;
            machine.skip((Math.min(ahead, machine.budget - tokens) - 1) / iteration * iteration);
        }
        machine.processDue(true);
        // The loop is probably still waiting, so the next probe does not wait for its interval.
        detector.endCheck(machine.tokens(), true);
        beginProbe(machine.tokens());
    }

    private void beginProbe(long tokens) {
        probing = true;
        probeStart = tokens;
        probeLength = detector.polled() ? LONG_PROBE : SHORT_PROBE;
        detector.clearActivity();
        invalidate();
    }

    private Verdict probe(int site, long tokens, boolean timed, Instance program) {
        if (!probing) {
            beginProbe(tokens);
        }
        iterationTimed |= timed;
        long elapsed = tokens - probeStart;
        boolean polled = detector.polled();
        boolean progressed = detector.progressed();
        if (!progressed && endsIteration(site, tokens, program)) {
            if (changedNothing(tokens, program)) {
                return iterationTimed ? Verdict.POLLING : Verdict.STUCK;
            }
            if (polled && elapsed >= SHORT_PROBE && SafepointSite.kind(site) != SafepointSite.Kind.COUNTED) {
                return Verdict.POLLING;
            }
        }
        if (progressed || elapsed > (polled ? LONG_PROBE : probeLength)) {
            giveUp(tokens);
        }
        return Verdict.BUSY;
    }

    /** Follows the outermost loop seen so far, and says whether this safepoint ends a whole iteration of it. */
    private boolean endsIteration(int site, long tokens, Instance program) {
        SafepointSite.Kind kind = SafepointSite.kind(site);
        int siteRank = (machine.depth / Core.LEVEL) << 8 | SafepointSite.nesting(site);
        if (kind == SafepointSite.Kind.STRAIGHT || siteRank > rank) {
            return false;
        }
        if (siteRank == rank && site == loopSite) {
            return true;
        }
        // A new call at the loop's level or above means that the loop has ended.
        rank = kind == SafepointSite.Kind.ENTRY ? NO_LOOP : siteRank;
        loopSite = site;
        stage = kind == SafepointSite.Kind.OPEN ? Stage.NUMBERS : Stage.CHANGING;
        if (stage == Stage.NUMBERS) {
            beginIteration(tokens, program.fingerprint(false));
        }
        return false;
    }

    /** Takes two iterations to say yes: one that changes no number, and then one that changes no memory at all. */
    private boolean changedNothing(long tokens, Instance program) {
        if (stage == Stage.CHANGING) {
            return false;
        }
        if (!detector.sameState(program.fingerprint(stage == Stage.MEMORY))) {
            stage = Stage.CHANGING;
            return false;
        }
        // A loop that is timed and polls is only ever parked for a moment, and its numbers are evidence enough for
        // that.
        if (stage == Stage.MEMORY || (iterationTimed && detector.polled())) {
            return true;
        }
        stage = Stage.MEMORY;
        beginIteration(tokens, program.fingerprint(true));
        return false;
    }

    private void beginIteration(long tokens, long fingerprint) {
        detector.beginCheck(fingerprint);
        iterationStart = tokens;
        iterationTimed = false;
    }
}
