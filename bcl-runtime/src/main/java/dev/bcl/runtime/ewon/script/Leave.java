package dev.bcl.runtime.ewon.script;

/** Unwinds a request that is over before its code has returned. */
final class Leave extends RuntimeException {
    /** The entry point at which the request goes on, or {@link Entries#NONE}. */
    final int entry;

    Leave(int entry) {
        super(null, null, false, false);
        this.entry = entry;
    }
}
