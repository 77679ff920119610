package dev.bcl.runtime.machine;

/**
 * The flags that {@link Machine#polled}, {@link Machine#progressed} and their like set, and that an
 * {@link IdleDetector} reads. A device can have two detectors, which clear the flags at different times, so each flag
 * has a bit for each. Built-ins set a flag by storing a constant, which the JIT can move out of a loop.
 */
final class Activity {
    /** The bit of the detector in {@link IdleLoops}. */
    static final int LOOPS = 1;

    /** The bit of the detector of a runtime that runs its program in cycles. */
    static final int CYCLES = 2;

    static final int ALL_DETECTORS = -1;

    int polled;
    int polledSeconds;
    int progressed;
}
