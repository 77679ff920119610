package dev.bcl.runtime.points;

/** An unknown point, or a value that a point cannot take. The message is for the user. */
public final class PointException extends IllegalArgumentException {
    public PointException(String message) {
        super(message);
    }
}
