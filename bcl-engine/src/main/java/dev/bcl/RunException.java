package dev.bcl;

import dev.bcl.engine.device.Failure;

/** A run-time error has ended a program. The message gives its place, its cause and the BASIC call chain. */
public final class RunException extends RuntimeException {
    private final String file;
    private final int line;
    private final int errorNumber;

    RunException(Failure failure) {
        super(failure.toString());
        file = failure.chain().isEmpty() ? "" : failure.chain().get(0).file();
        line = failure.chain().isEmpty() ? 0 : failure.chain().get(0).line();
        errorNumber = failure.number();
    }

    /** Empty if no statement was running. */
    public String file() {
        return file;
    }

    /** From 1; 0 if no statement was running. */
    public int line() {
        return line;
    }

    /** The vendor's number for the error, or -1 if it has none. */
    public int errorNumber() {
        return errorNumber;
    }
}
