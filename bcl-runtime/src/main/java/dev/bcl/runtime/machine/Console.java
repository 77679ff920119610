package dev.bcl.runtime.machine;

/** Receives a device's output and warnings. Both methods are called on the device's thread. */
public interface Console {
    /** A line of the program's own output. */
    void print(String line);

    /** A warning or notice about the program. */
    void report(String message);
}
