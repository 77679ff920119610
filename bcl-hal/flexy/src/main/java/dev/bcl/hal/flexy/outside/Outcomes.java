package dev.bcl.hal.flexy.outside;

/** The codes with which a scheduled action ends. */
public final class Outcomes {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int NOT_AUTHORIZED = 2;
    public static final int QUEUE_FULL = 21601;
    public static final int CANCELED = 21613;
    public static final int NO_CONNECTION = 32601;

    private Outcomes() {}
}
