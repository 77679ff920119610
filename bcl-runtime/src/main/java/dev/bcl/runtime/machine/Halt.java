package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Fault;

/** Unwinds the program. No BASIC error handler can catch it. */
public final class Halt extends RuntimeException {
    /** Why the program is unwound. */
    public enum Reason {
        /** The program has ended. */
        END,
        /** The program has ended and names the next one. */
        CHAIN,
        /** The device starts again. */
        REBOOT,
        /** The power was cut and is back. */
        POWER_CYCLE,
        /** The host starts the program again, and leaves the hardware as it is. */
        RESTART,
        /** The program cannot go on. */
        FAILURE,
        /** The program has run as many tokens as the host allows. */
        BUDGET,
        /** The host has stopped the device. */
        STOP
    }

    private final Reason reason;
    private final String detail;

    /** A halt whose detail is the next program's name for a chain, and otherwise a message for the user. */
    public Halt(Reason reason, String detail) {
        super(detail, null, false, reason != Reason.END && reason != Reason.STOP);
        this.reason = reason;
        this.detail = detail;
    }

    /** The failure of a program with a fault that no error handler catches. */
    public Halt(Fault cause) {
        super(cause.getMessage(), cause, false, false);
        this.reason = Reason.FAILURE;
        this.detail = String.valueOf(cause.getMessage());
    }

    public Reason reason() {
        return reason;
    }

    public String detail() {
        return detail;
    }
}
