package dev.bcl.runtime.machine;

/**
 * Tells whether an iteration changed anything, and decides which iterations are worth checking. An iteration is one
 * pass through a loop ({@link IdleLoops}), one run of the eWON cyclic section, or one BEPI scan. How to wait after an
 * idle one is up to the caller. A detector is used only with control of the device.
 *
 * <p>There are two kinds of evidence. Built-ins report what they did: see {@link #progressed} and {@link #polled}.
 * Assignments report nothing, so a <em>check</em> compares a fingerprint of the variables before and after:
 *
 * <pre>{@code
 * if (detector.isCheckDue(position)) detector.beginCheck(fingerprint());
 * runOneIteration();
 * if (detector.isCheckDue(position)) detector.endCheck(position, detector.sameState(fingerprint()));
 * }</pre>
 *
 * <p>A fingerprint reads every variable, so checks back off exponentially while they find work. Positions and intervals
 * are in the caller's unit: tokens for loops, and iterations otherwise.
 *
 * <p>A fingerprint is a hash. Different fingerprints prove a change, but equal ones only make it likely that there was
 * none: an iteration whose changes collide is taken for idle.
 */
public final class IdleDetector {
    private final Activity activity;
    private final int activityBit;
    private final long minInterval;
    private final long maxInterval;
    private long interval;
    private long nextCheck;
    private long fingerprintBefore;

    /**
     * A detector for a runtime that runs its program in cycles. A machine can have only one of these.
     *
     * @param minInterval the distance to the first check, and to the next after one that found the program idle
     * @param maxInterval where the doubling stops, which bounds how long an idle program can go unnoticed
     */
    public IdleDetector(Machine machine, long minInterval, long maxInterval) {
        this(machine.activity, Activity.CYCLES, minInterval, minInterval, maxInterval);
    }

    IdleDetector(Activity activity, int activityBit, long firstInterval, long minInterval, long maxInterval) {
        this.activity = activity;
        this.activityBit = activityBit;
        this.minInterval = minInterval;
        this.maxInterval = maxInterval;
        this.interval = firstInterval;
        this.nextCheck = firstInterval;
    }

    /** The distance to the next check; 0 or less if it is due. */
    public long untilCheck(long position) {
        return nextCheck - position;
    }

    public boolean isCheckDue(long position) {
        return position >= nextCheck;
    }

    /** Records the state before the iteration that is to be checked. */
    public void beginCheck(long fingerprint) {
        fingerprintBefore = fingerprint;
    }

    /** Whether the state has the fingerprint that it had at {@link #beginCheck}. */
    public boolean sameState(long fingerprint) {
        return fingerprint == fingerprintBefore;
    }

    /** Schedules the next check: after the minimum interval if this one found the program idle, else twice as late. */
    public void endCheck(long position, boolean idle) {
        interval = idle ? minInterval : Math.min(Math.max(1, interval * 2), maxInterval);
        nextCheck = position + interval;
    }

    /** Moves the next check to a position, and leaves the interval as it is. */
    void postponeCheck(long position) {
        nextCheck = position;
    }

    /** Forgets what built-ins have reported so far. The machine's other detector still sees it. */
    public void clearActivity() {
        activity.polled &= ~activityBit;
        activity.polledSeconds &= ~activityBit;
        activity.progressed &= ~activityBit;
    }

    /**
     * Whether {@link Machine#progressed} has been called since {@link #clearActivity}. For a cycle,
     * {@link Machine#externalChange} counts too.
     */
    public boolean progressed() {
        return (activity.progressed & activityBit) != 0;
    }

    /** Whether {@link Machine#polled} or {@link Machine#polledSeconds} has been called since {@link #clearActivity}. */
    public boolean polled() {
        return ((activity.polled | activity.polledSeconds) & activityBit) != 0;
    }

    /** Like {@link #polled}, but only for what can change within a second. */
    public boolean polledSubsecond() {
        return (activity.polled & activityBit) != 0;
    }
}
