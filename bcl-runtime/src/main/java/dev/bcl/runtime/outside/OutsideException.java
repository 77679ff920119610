package dev.bcl.runtime.outside;

/** The host refuses what the device needs, such as a port. It ends the program; the message names the way out. */
public final class OutsideException extends IllegalStateException {
    public OutsideException(String message) {
        super(message);
    }

    public OutsideException(String message, Throwable cause) {
        super(message, cause);
    }
}
