package dev.bcl.hal.io.network;

import dev.bcl.runtime.outside.OutsideException;
import org.jspecify.annotations.Nullable;

/**
 * The cause of an {@link OutsideException} about a port that the user can move. Only the caller of a network knows the
 * option that moves it, such as {@code --port 80} or {@code --serve http}.
 */
public final class PortUnavailable extends Exception {
    private final String advice;
    private final String otherPort;

    /** The message for the user is the problem, the advice, and then the option with the other port as its value. */
    public PortUnavailable(String problem, String advice, String otherPort, @Nullable Throwable cause) {
        super(problem, cause);
        this.advice = advice;
        this.otherPort = otherPort;
    }

    /** The error that advises an option, which is given up to its equals sign. */
    public OutsideException advising(String option) {
        return new OutsideException(getMessage() + "; " + advice + " " + option + "=" + otherPort, this);
    }

    /** The same error with another option in its advice, or the error itself if it advises none. */
    public static OutsideException advising(String option, OutsideException error) {
        return error.getCause() instanceof PortUnavailable port ? port.advising(option) : error;
    }
}
