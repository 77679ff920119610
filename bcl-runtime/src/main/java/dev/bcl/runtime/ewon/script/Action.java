package dev.bcl.runtime.ewon.script;

import org.jspecify.annotations.Nullable;

/**
 * What a request runs: an entry point of the program, or else a string of code.
 *
 * @param nested whether the entry point is a subroutine, which ends at its RETURN
 * @param origin where the program gave the string, for an error that has no other place
 */
record Action(
        int entry,
        boolean nested,
        @Nullable Shape shape,
        @Nullable Throwable origin) {
    static Action at(int entry) {
        return new Action(entry, false, null, null);
    }
}
