package dev.bcl.runtime.points;

/** Something on a device that can be read, set or watched. It is used only with control of the device. */
public interface Point {
    /** The name in its usual spelling, as changes are reported under it. */
    String name();

    /** An {@code Integer}, {@code Long}, {@code Float} or {@code String}. */
    Object get();

    /**
     * The value that a {@code Number}, {@code Boolean} or text stands for here. Changes nothing.
     *
     * @throws PointException if the point cannot take it
     */
    Object accept(Object value);

    /** Sets the point, as the world outside would, to a value that {@link #accept} gave. */
    void set(Object value);

    /** Whether the point announces its changes through {@link Changes}. One that does not is sampled. */
    boolean announces();
}
