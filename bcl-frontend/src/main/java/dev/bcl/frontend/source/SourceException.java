package dev.bcl.frontend.source;

/** A file that cannot be read as text. The message names it and the cause. */
public final class SourceException extends RuntimeException {
    public SourceException(String message) {
        super(message);
    }
}
