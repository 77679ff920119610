package dev.bcl.frontend.bcl;

/** Barix's numbers for the errors that the front end reports or builds into a program. */
final class Errors {
    static final int OPERATOR = 2;
    static final int STRING_VARIABLE_NEEDED = 3;
    static final int PARAMETERS = 4;
    static final int ON_WITHOUT_JUMP = 5;
    static final int TIMER_NUMBER = 6;
    static final int TYPE = 7;
    static final int DIVISION_BY_ZERO = 8;
    static final int LABEL_NOT_CONSTANT = 9;
    static final int SYMBOL = 10;
    static final int DIM_SIZE = 11;
    static final int DIM_TYPE = 12;
    static final int DIM_DELIMITER = 13;
    static final int BRACKET_OR_QUOTE = 14;
    static final int NESTING = 15;
    static final int MISSING_EQUALS = 16;
    static final int DUPLICATE_LABEL = 19;
    static final int UNDEFINED_LABEL = 20;
    static final int MISSING_THEN = 21;
    static final int MISSING_TO = 22;
    static final int NEXT = 24;
    static final int GOSUB_DEPTH = 25;
    static final int STRING_NAME = 28;
    static final int INTEGER_NAME = 29;
    static final int MEMORY = 30;
    static final int INDEX = 31;
    static final int MISSING_AS = 35;
    static final int AMPERSAND = 48;
    static final int IF_NESTING = 49;
    static final int DIM_TWICE = 51;
    static final int UNKNOWN_FUNCTION = 52;
    static final int SYNTAX = 53;
    static final int TOO_LONG = 61;

    private Errors() {}
}
