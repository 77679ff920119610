package dev.bcl.base.program;

/**
 * What a call to a built-in can do, in rising order. The compiler keeps globals in JVM locals where the effect allows.
 */
public enum Effect {
    /** Touches only its arguments. It may fail or warn. */
    PURE,
    /** Reads the state of the device and changes nothing. It must not read the clock. */
    POLLS,
    /** Reads the clock or changes the device, and returns at once. */
    TIMED,
    /** May wait. Meanwhile the host can read and write variables. */
    BLOCKS,
    /** May wait, and may run program code such as an event handler. */
    RUNS_CODE;

    /** Whether the machine must know the exact fuel. */
    public boolean needsFuel() {
        return compareTo(TIMED) >= 0;
    }

    /** Whether global variables can be read or written during the call. */
    public boolean exposesGlobals() {
        return compareTo(BLOCKS) >= 0;
    }
}
