package dev.bcl.runtime.state;

/** The state cannot be opened, read or written. It ends the program; the message names the folder and the cause. */
public final class StateException extends IllegalStateException {
    public StateException(String message) {
        super(message);
    }

    public StateException(String message, Throwable cause) {
        super(message, cause);
    }
}
