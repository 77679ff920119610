package dev.bcl.runtime.code;

/** What a call to a built-in can do. The compiler keeps in registers whatever the effect allows. */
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
    RUNS_CODE
}
