package dev.bcl.base.failures;

/** The user asked for something that cannot be done. The message names it, the cause and the way out. */
public final class UsageException extends IllegalArgumentException {
    public UsageException(String message) {
        super(message);
    }
}
