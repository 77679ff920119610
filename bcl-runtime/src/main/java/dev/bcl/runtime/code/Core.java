package dev.bcl.runtime.code;

/**
 * What generated code sees of the machine. Code keeps its fuel and call depth in JVM locals, and copies them here
 * around each built-in that needs them.
 */
public abstract class Core {
    /** What one call adds to {@link #depth}. */
    public static final int LEVEL = 2;

    /** The bit of {@link #depth} that is set while events must wait. */
    public static final int ATOMIC = 1;

    /** The most fuel that code is ever given. */
    public static final int MAX_FUEL = 4_000_000;

    /** Source tokens left before the next safepoint. */
    public int fuel;

    /** Call levels in use, times {@link #LEVEL}, plus {@link #ATOMIC}. */
    public int depth;

    /** Whether the host waits for a stop. It only hastens one, so code need not pay for a volatile read. */
    protected boolean stopWanted;

    /** Called before work whose time has no bound in tokens, so that a stop does not wait for the fuel to run out. */
    public final void beforeSlowWork() {
        if (stopWanted) {
            stopIfOverdue();
        }
    }

    /** Unwinds the program from between two safepoints if a stop has waited too long for the next one. */
    protected abstract void stopIfOverdue();

    /**
     * Called when the fuel has run out, with every global variable in its field.
     *
     * @param site describes the place, as {@link SafepointSite} encodes it
     * @return the new fuel
     */
    public abstract int safepoint(int fuel, int depth, int site);

    /** Called after an atomic procedure returns. Returns no fuel if an event is pending, which forces a safepoint. */
    public abstract int leftAtomic(int fuel);

    /** Called when code recovers from a fault. */
    public abstract void caught(Fault fault);

    /** The fault that was caught last. */
    public abstract Fault lastFault();
}
