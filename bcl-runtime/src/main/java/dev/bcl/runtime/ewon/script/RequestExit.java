package dev.bcl.runtime.ewon.script;

/** Unwinds a request that is over before its code has returned. */
final class RequestExit extends RuntimeException {
    /** The entry point at which the request goes on, or {@link EntryPoints#NONE}. */
    final int entry;

    RequestExit(int entry) {
        super(null, null, false, false);
        this.entry = entry;
    }
}
