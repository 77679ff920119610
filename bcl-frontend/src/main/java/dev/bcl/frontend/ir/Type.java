package dev.bcl.frontend.ir;

/** The type of a value. Narrower integers are 32-bit values that a front end narrows where it stores them. */
public enum Type {
    VOID,
    INT,
    FLOAT,
    /** An immutable byte string. */
    TEXT,
    /** A mutable byte string, which only built-ins look into. */
    BUFFER,
    INT_ARRAY,
    FLOAT_ARRAY;

    public boolean isNumber() {
        return this == INT || this == FLOAT;
    }

    public boolean isArray() {
        return this == INT_ARRAY || this == FLOAT_ARRAY;
    }

    /** The type of an array's elements. */
    public Type element() {
        return this == FLOAT_ARRAY ? FLOAT : INT;
    }
}
