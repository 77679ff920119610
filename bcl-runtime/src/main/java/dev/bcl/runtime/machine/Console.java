package dev.bcl.runtime.machine;

/** Where a device's words go. Both methods are called on the device's thread. */
public interface Console {
    /** A line of the program's own output. */
    void print(String line);

    /** A warning or notice about the program. */
    void report(String message);
}
