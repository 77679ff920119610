package dev.bcl.base.ewon;

/** The error numbers of eWON BASIC, as LSTERR gives them. */
public final class EwonErrors {
    public static final int SYNTAX = 0;
    public static final int BRACKET = 1;
    public static final int NO_EXPRESSION = 2;
    public static final int EQUALS_EXPECTED = 3;
    public static final int NOT_A_VARIABLE = 4;
    public static final int INVALID_PARAMETER = 5;
    public static final int DUPLICATE_LABEL = 6;
    public static final int THEN_EXPECTED = 8;
    public static final int TO_EXPECTED = 9;
    public static final int NEXT_WITHOUT_FOR = 11;
    public static final int TOO_DEEP = 12;
    public static final int RETURN_WITHOUT_GOSUB = 13;
    public static final int OUT_OF_MEMORY = 14;
    public static final int INVALID_NAME = 15;
    public static final int NOT_FOUND = 16;
    public static final int MIXED_TYPES = 18;
    public static final int INDEX = 19;
    public static final int COMMA_EXPECTED = 20;
    public static final int LABEL_NOT_FOUND = 27;
    public static final int FAILED = 28;
    public static final int ENDIF_EXPECTED = 29;
    public static final int ENDIF_WITHOUT_IF = 30;
    public static final int ELSE_WITHOUT_IF = 31;
    public static final int MATH = 32;
    public static final int IO = 33;
    public static final int END_OF_FILE = 34;
    public static final int VAL_IN_VAL = 35;

    private EwonErrors() {}

    /** What the device raises when it reaches a statement with this error: a syntax error for any that it cannot parse. */
    public static int raisedFor(int number) {
        return switch (number) {
            case BRACKET,
                    NO_EXPRESSION,
                    EQUALS_EXPECTED,
                    NOT_A_VARIABLE,
                    THEN_EXPECTED,
                    TO_EXPECTED,
                    INVALID_NAME,
                    COMMA_EXPECTED -> SYNTAX;
            default -> number;
        };
    }
}
