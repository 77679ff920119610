package dev.bcl.hal.io.links;

/** Where a link delivers what it reads. No method waits. */
public interface Inlet {
    /** Takes a {@code Double} or a {@code String}. A value that was polled counts only if it has changed. */
    void deliver(Object value, boolean polled);

    /** The value cannot be had at present. */
    void lost();

    /** Tells the user of the inlet's device. */
    void report(String message);
}
