package dev.bcl;

/** Where a device's program stands. Later releases may add to these. */
public enum Status {
    /** It goes on with the next run. */
    RUNNING,
    /** On the virtual clock: it waits, and only a point that the host sets can wake it. */
    IDLE,
    /** It has come to its end. */
    ENDED,
    /** A run-time error has ended it. */
    FAILED,
    /** It has run as many tokens as it was allowed. */
    OUT_OF_BUDGET,
    /** The host has stopped it. */
    STOPPED
}
