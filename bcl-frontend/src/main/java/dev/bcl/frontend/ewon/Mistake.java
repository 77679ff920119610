package dev.bcl.frontend.ewon;

import dev.bcl.frontend.source.Position;

/** What is wrong with a statement, with the device's error number. */
final class Mistake extends RuntimeException {
    static final int SYNTAX = 0;
    static final int BRACKET = 1;
    static final int NO_EXPRESSION = 2;
    static final int EQUALS_EXPECTED = 3;
    static final int NOT_A_VARIABLE = 4;
    static final int INVALID_PARAMETER = 5;
    static final int DUPLICATE_LABEL = 6;
    static final int THEN_EXPECTED = 8;
    static final int TO_EXPECTED = 9;
    static final int NEXT_WITHOUT_FOR = 11;
    static final int TOO_DEEP = 12;
    static final int INVALID_NAME = 15;
    static final int MIXED_TYPES = 18;
    static final int INDEX = 19;
    static final int COMMA_EXPECTED = 20;
    static final int LABEL_NOT_FOUND = 27;
    static final int ENDIF_EXPECTED = 29;
    static final int ENDIF_WITHOUT_IF = 30;
    static final int ELSE_WITHOUT_IF = 31;
    static final int MATH = 32;

    final transient Position at;
    final int number;
    final String reason;

    Mistake(Position at, int number, String reason) {
        super(reason, null, false, false);
        this.at = at;
        this.number = number;
        this.reason = reason;
    }

    /** The error that the device raises when it comes to the statement: for any that it cannot parse, a syntax error. */
    int raised() {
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
