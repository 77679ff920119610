package dev.bcl.hal.io.steps;

import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A step that a target adds, once it has been read. It is only ever bound to a device whose target declares it. */
public interface TargetStep {
    /** The device that the step is about. */
    interface Subject {
        /** Works with one of the board's parts, with control of the device. The board must have that part. */
        <P, T> T withPart(Class<P> type, Function<P, T> action);

        void set(String point, Object value);

        /** Runs all devices until a condition holds, for some nanoseconds at most, and says whether it has held. */
        boolean runUntil(BooleanSupplier condition, long span);

        /** With control of the device: has the condition of {@link #runUntil} tested now. */
        void recheck();
    }

    /**
     * Called before the first step runs. The result carries the step out, and throws a {@link StepFailure} if an
     * expectation is not met.
     */
    Runnable bind(Subject device);
}
