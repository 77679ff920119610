package dev.bcl.hal.flexy.tags;

/** The state of a tag's alarm. The names are those that exports show. */
public enum AlarmStatus {
    NONE(0),
    /** The condition holds, but not yet for as long as the delay. */
    PRE(1),
    ALM(2),
    ACK(3),
    /** Back to normal, and not acknowledged. */
    RTN(4),
    /** Over. A tag passes through this on its way to {@link #NONE}. */
    END(5);

    private final int code;

    AlarmStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
