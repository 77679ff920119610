package dev.bcl.runtime.barix.model;

/** The vendor's numbers for the errors and warnings that a device raises. */
public final class Errors {
    public static final int PARAMETER = 4;
    public static final int TIMER_NUMBER = 6;
    public static final int TYPE_MISMATCH = 7;
    public static final int INDEX = 31;
    public static final int HANDLE_NUMBER = 32;
    public static final int STREAM_TYPE = 33;
    public static final int ALREADY_OPEN = 34;
    public static final int IO_ADDRESS = 36;
    public static final int SERIAL_PORT = 37;
    public static final int BAUD_RATE = 38;
    public static final int PARITY = 39;
    public static final int DATA_BITS = 40;
    public static final int STOP_BITS = 41;
    public static final int FLOW_CONTROL = 42;
    public static final int TCP_HANDLE = 44;
    public static final int SETUP_VARIABLE = 45;
    public static final int SECOND_SETUP = 47;
    public static final int PATTERN_LENGTH = 50;

    public static final int WARN_UDP_READ = 54;
    public static final int WARN_UDP_RECEIVE = 55;
    public static final int WARN_TCP_COUNT = 56;

    private Errors() {}
}
