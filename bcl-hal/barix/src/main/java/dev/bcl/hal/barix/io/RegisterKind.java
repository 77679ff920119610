package dev.bcl.hal.barix.io;

/** The kinds of I/O register, each with the values that the outside can give it. */
public enum RegisterKind {
    /** A relay or output bit, which also toggles and pulses. */
    OUTPUT(false, 0, 0xFFFF),
    /** A bit of memory. */
    BIT(false, 0, 1),
    /** 16 bits of memory. */
    WORD(false, Short.MIN_VALUE, 0xFFFF),
    /** 32 bits of memory, or a counter. */
    LONG(false, Integer.MIN_VALUE, 0xFFFF_FFFFL),
    /** A digital input. */
    INPUT(true, 0, 1),
    /** An audio device's button. Unconfirmed: it has four states; the vendor's intercom tests for 0 and 2. */
    BUTTON(true, 0, 3),
    /** An analog input, 0 to 5 V. */
    ANALOG(true, 0, 1023),
    /** A temperature in sixteenths of a degree. Unconfirmed: a negative one reads as 16-bit two's complement. */
    TEMPERATURE(true, Short.MIN_VALUE, 0xFFFF),
    /** 32 bits that identify a sensor or the hardware. */
    IDENTITY(true, Integer.MIN_VALUE, 0xFFFF_FFFFL);

    /**
     * Whether it is an input to the device. A program cannot write such a register, and a restart does not clear it.
     */
    final boolean driven;

    final long min;
    final long max;

    RegisterKind(boolean driven, long min, long max) {
        this.driven = driven;
        this.min = min;
        this.max = max;
    }

    /** Truncates a value to the width of this kind of register. */
    int fit(int value) {
        return switch (this) {
            case BIT -> value == 0 ? 0 : 1;
            case OUTPUT, WORD, TEMPERATURE -> value & 0xFFFF;
            case LONG, INPUT, BUTTON, ANALOG, IDENTITY -> value;
        };
    }
}
