package dev.bcl.runtime.ewon.script;

import org.jspecify.annotations.Nullable;

/**
 * What a request runs: an entry point of the program, or else a string of code.
 *
 * @param nested whether the entry point is a subroutine, which ends at its RETURN
 * @param origin where the program gave the string, for an error that has no other place
 * @param work Java code that runs instead of an entry point or a string
 */
record Action(
        int entry,
        boolean nested,
        @Nullable CodeTemplate template,
        @Nullable Throwable origin,
        @Nullable Runnable work) {
    Action(int entry, boolean nested, @Nullable CodeTemplate template, @Nullable Throwable origin) {
        this(entry, nested, template, origin, null);
    }

    static Action of(Runnable work) {
        return new Action(EntryPoints.NONE, false, null, null, work);
    }

    static Action at(int entry) {
        return new Action(entry, false, null, null);
    }
}
