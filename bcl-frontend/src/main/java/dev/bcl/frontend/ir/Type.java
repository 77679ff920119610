package dev.bcl.frontend.ir;

/** The type of a value. Narrower integers are 32-bit values that a front end narrows where it stores them. */
public enum Type {
    VOID,
    INT,
    FLOAT,
    /** An immutable byte string. */
    TEXT,
    /** A mutable byte string of fixed size, which only built-ins look into. */
    BUFFER,
    /** A mutable byte string that grows, which only built-ins look into. */
    GROWING_TEXT,
    /** Any other value that only built-ins look into. It starts as null; its hash code must depend on its content. */
    OBJECT,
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
