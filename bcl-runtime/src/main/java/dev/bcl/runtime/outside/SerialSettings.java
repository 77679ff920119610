package dev.bcl.runtime.outside;

/** How a serial port is set up. */
public record SerialSettings(int baud, Parity parity, int dataBits, int stopBits, Flow flow) {
    /** The parity bit. */
    public enum Parity {
        NONE,
        ODD,
        EVEN
    }

    /** The flow control, or the kind of line. */
    public enum Flow {
        NONE,
        XON_XOFF,
        RTS_CTS,
        RS422,
        RS485
    }
}
