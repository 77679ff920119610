package dev.bcl.base.barix;

/** Barix's numbers for the errors and warnings of BCL, at compile time and at run time. */
public final class BclErrors {
    public static final int OPERATOR = 2;
    public static final int STRING_VARIABLE_NEEDED = 3;
    public static final int PARAMETER = 4;
    public static final int ON_WITHOUT_JUMP = 5;
    public static final int TIMER_NUMBER = 6;
    public static final int TYPE_MISMATCH = 7;
    public static final int DIVISION_BY_ZERO = 8;
    public static final int LABEL_NOT_CONSTANT = 9;
    public static final int SYMBOL = 10;
    public static final int DIM_SIZE = 11;
    public static final int DIM_TYPE = 12;
    public static final int DIM_DELIMITER = 13;
    public static final int BRACKET_OR_QUOTE = 14;
    public static final int NESTING = 15;
    public static final int MISSING_EQUALS = 16;
    public static final int DUPLICATE_LABEL = 19;
    public static final int UNDEFINED_LABEL = 20;
    public static final int MISSING_THEN = 21;
    public static final int MISSING_TO = 22;
    public static final int NEXT = 24;
    public static final int GOSUB_DEPTH = 25;
    public static final int STRING_NAME = 28;
    public static final int INTEGER_NAME = 29;
    public static final int MEMORY = 30;
    public static final int INDEX = 31;
    public static final int HANDLE_NUMBER = 32;
    public static final int STREAM_TYPE = 33;
    public static final int ALREADY_OPEN = 34;
    public static final int MISSING_AS = 35;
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
    public static final int AMPERSAND = 48;
    public static final int IF_NESTING = 49;
    public static final int PATTERN_LENGTH = 50;
    public static final int DIM_TWICE = 51;
    public static final int UNKNOWN_FUNCTION = 52;
    public static final int SYNTAX = 53;
    public static final int WARN_UDP_READ = 54;
    public static final int WARN_UDP_RECEIVE = 55;
    public static final int WARN_TCP_COUNT = 56;
    public static final int TOO_LONG = 61;

    private BclErrors() {}
}
