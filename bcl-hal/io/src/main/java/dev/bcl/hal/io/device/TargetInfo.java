package dev.bcl.hal.io.device;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a {@link Target} for the index, and describes it. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface TargetInfo {
    /** The name that {@code --target} takes. */
    String name();

    /** The hardware, in a few words. */
    String title();

    /** The dialects that it runs; the first is the usual one. */
    String[] dialects();

    /** Whether its dialects run on it when no target is named. */
    boolean preferred() default false;

    /** What it has of the things that only some targets have, in the words that built-ins and front ends ask for. */
    String[] features();

    /** The device's speed, by which the virtual clock and pacing go; 0 if only its waits take time. */
    int tokensPerSecond();
}
