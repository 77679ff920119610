package dev.bcl.frontend.ir;

/** Arithmetic. Integers wrap at 32 bits and fault on division by zero; floats follow IEEE 754. */
public enum BinaryOp {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    DIVIDE_UNSIGNED("/u"),
    REMAINDER_UNSIGNED("%u"),
    AND("&"),
    OR("|"),
    XOR("^"),
    /** Shifts use the low five bits of their count. */
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT_UNSIGNED(">>>");

    private final String symbol;

    BinaryOp(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean divides() {
        return this == DIVIDE || this == REMAINDER || this == DIVIDE_UNSIGNED || this == REMAINDER_UNSIGNED;
    }

    public boolean takesFloats() {
        return compareTo(REMAINDER) <= 0;
    }

    /** The result for two integers; a divisor must not be zero. */
    public int apply(int a, int b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case DIVIDE_UNSIGNED -> Integer.divideUnsigned(a, b);
            case REMAINDER_UNSIGNED -> Integer.remainderUnsigned(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT_UNSIGNED -> a >>> b;
        };
    }
}
