package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.SafepointSite;

/**
 * Tells a program that waits in a loop from one that works.
 *
 * <p>Now and then it probes: the machine gives no fuel, so every safepoint is reached, and the watch finds the outermost
 * loop that turns. If a counter bounds that loop, the program works. Otherwise it waits if a whole lap changed no
 * variable, or if it has polled for a while and found nothing new. Probes that find work come ever more rarely.
 */
final class IdleWatch {
    enum Verdict {
        /** Go on. */
        BUSY,
        /** The program polls and finds nothing new, but its variables or the time that it reads may change. */
        POLLING,
        /** Each lap is the same as the last and reads no clock: only an event can end the loop. */
        STUCK
    }

    private static final long FIRST_PAUSE = 100_000;
    private static final long MIN_PAUSE = 256;
    private static final long MAX_PAUSE = 64_000_000;
    private static final long SHORT_PROBE = 600;
    private static final long LONG_PROBE = 10_000;
    private static final int NO_LOOP = Integer.MAX_VALUE;

    /** How far the comparison of laps has come. Comparing the numbers first spares most programs the rest. */
    private enum Stage {
        NUMBERS,
        MEMORY,
        CHANGING
    }

    private final Activity activity;

    private long pause = FIRST_PAUSE;
    private long nextProbe = FIRST_PAUSE;
    private boolean probing;
    private long probeStart;
    private long probeLength;
    private int rank = NO_LOOP;
    private int loop;
    private Stage stage = Stage.CHANGING;
    private long fingerprint;
    private long lapStart;
    private long lap;
    private boolean lapTimed;

    IdleWatch(Activity activity) {
        this.activity = activity;
    }

    /** How many tokens the program may run before the watch wants to look again. */
    long memoryQuota(long tokens) {
        return probing ? 0 : nextProbe - tokens;
    }

    /** The tokens in one lap of a loop that is {@link Verdict#STUCK}. */
    long lap() {
        return lap;
    }

    /** Something outside the loop has acted, so what the probe saw so far proves nothing. */
    void disturb() {
        rank = NO_LOOP;
    }

    /** Puts the next probe off until this many tokens have been run. */
    void postpone(long tokens) {
        probing = false;
        nextProbe = tokens;
    }

    /** The program did wait; the next wait is likely to come soon. */
    void rested(long tokens) {
        pause = MIN_PAUSE;
        begin(tokens);
    }

    /**
     * Takes note of a safepoint.
     *
     * @param timed whether a built-in has read the clock or changed the device since the last one
     */
    Verdict observe(int site, int depth, long tokens, boolean timed, Instance program) {
        if (!probing) {
            if (tokens < nextProbe) {
                return Verdict.BUSY;
            }
            begin(tokens);
        }
        lapTimed |= timed;
        long elapsed = tokens - probeStart;
        boolean polled = activity.hasPolled(Activity.Reader.PROBE);
        boolean progressed = activity.hasProgressed(Activity.Reader.PROBE);
        if (!progressed && turnsAgain(site, depth / Core.LEVEL, tokens, program)) {
            if (repeats(tokens, program)) {
                return lapTimed ? Verdict.POLLING : Verdict.STUCK;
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

    /** Ends a probe that found nothing to save. */
    void giveUp(long tokens) {
        pause = Math.min(pause * 2, MAX_PAUSE);
        postpone(tokens + pause);
    }

    private void begin(long tokens) {
        probing = true;
        probeStart = tokens;
        probeLength = activity.hasPolled(Activity.Reader.PROBE) ? LONG_PROBE : SHORT_PROBE;
        activity.clear(Activity.Reader.PROBE);
        disturb();
    }

    /** Follows the outermost loop seen so far, and says whether this safepoint ends a whole lap of it. */
    private boolean turnsAgain(int site, int level, long tokens, Instance program) {
        SafepointSite.Kind kind = SafepointSite.kind(site);
        int siteRank = level << 8 | SafepointSite.nesting(site);
        if (kind == SafepointSite.Kind.STRAIGHT || siteRank > rank) {
            return false;
        }
        if (siteRank == rank && site == loop) {
            return true;
        }
        // A new call at the loop's level or above means that the loop has ended.
        rank = kind == SafepointSite.Kind.ENTRY ? NO_LOOP : siteRank;
        loop = site;
        stage = kind == SafepointSite.Kind.OPEN ? Stage.NUMBERS : Stage.CHANGING;
        if (stage == Stage.NUMBERS) {
            startLap(tokens, program.fingerprint(false));
        }
        return false;
    }

    private boolean repeats(long tokens, Instance program) {
        if (stage == Stage.CHANGING) {
            return false;
        }
        if (program.fingerprint(stage == Stage.MEMORY) != fingerprint) {
            stage = Stage.CHANGING;
            return false;
        }
        if (stage == Stage.MEMORY) {
            lap = tokens - lapStart;
            return true;
        }
        if (lapTimed && activity.hasPolled(Activity.Reader.PROBE)) {
            // Enough to park for a moment, and no deeper comparison could prove more.
            return true;
        }
        stage = Stage.MEMORY;
        startLap(tokens, program.fingerprint(true));
        return false;
    }

    private void startLap(long tokens, long print) {
        fingerprint = print;
        lapStart = tokens;
        lapTimed = false;
    }
}
