package dev.bcl.frontend.ir;

/** Operations on one value. */
public enum UnaryOp {
    NEGATE,
    TO_FLOAT,
    /** Truncates toward zero. */
    TO_INT,
    /** Keeps the low 16 bits with their sign. Unsigned narrowing is an AND. */
    TO_SHORT,
    /** The number of elements in an array. */
    LENGTH
}
