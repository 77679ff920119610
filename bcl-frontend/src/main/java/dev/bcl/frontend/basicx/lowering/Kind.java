package dev.bcl.frontend.basicx.lowering;

import dev.bcl.base.program.ScalarType;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.UnaryOp;
import org.jspecify.annotations.Nullable;

/** The type of a value. Integers are kept within their range at all times, an UnsignedLong as its 32 bits. */
enum Kind {
    /** 0 or 255 in memory, and 0 or 1 in an expression. */
    BOOLEAN(ScalarType.BOOLEAN, 0, 0, "CBool"),
    BYTE(ScalarType.BYTE, 0, 0xFF, "CByte"),
    INTEGER(ScalarType.INTEGER, Short.MIN_VALUE, Short.MAX_VALUE, "CInt"),
    UNSIGNED_INTEGER(ScalarType.UNSIGNED_INTEGER, 0, 0xFFFF, "CuInt"),
    LONG(ScalarType.LONG, Integer.MIN_VALUE, Integer.MAX_VALUE, "CLng"),
    UNSIGNED_LONG(ScalarType.UNSIGNED_LONG, 0, 0xFFFF_FFFFL, "CuLng"),
    SINGLE(ScalarType.SINGLE, 0, 0, "CSng"),
    STRING(ScalarType.STRING, 0, 0, "CStr"),
    /** An integer literal, which takes the type that its context needs. */
    LITERAL(ScalarType.LONG, Integer.MIN_VALUE, 0xFFFF_FFFFL, "");

    final String title;

    /** Its form in memory. */
    final ScalarType scalar;

    /** The bytes of a value; for a string, of a character. */
    final int size;

    final long min;
    final long max;
    final String conversion;

    Kind(ScalarType scalar, long min, long max, String conversion) {
        this.title = conversion.isEmpty() ? "whole number" : scalar.title;
        this.scalar = scalar;
        this.size = scalar.size;
        this.min = min;
        this.max = max;
        this.conversion = conversion;
    }

    static Kind of(ScalarType scalar) {
        return valueOf(scalar.name());
    }

    static @Nullable Kind named(String name) {
        for (Kind kind : values()) {
            if (kind.title.equalsIgnoreCase(name)) {
                return kind;
            }
        }
        return null;
    }

    boolean isInteger() {
        return max > 0;
    }

    boolean isNumber() {
        return isInteger() || this == SINGLE;
    }

    Type type() {
        return this == SINGLE ? Type.FLOAT : this == STRING ? Type.TEXT : Type.INT;
    }

    /** Keeps the low bits of an integer. */
    Expr narrow(Expr wide) {
        if (this == INTEGER) {
            return wide instanceof Expr.Int constant
                    ? Exprs.of((short) constant.value())
                    : new Expr.Unary(UnaryOp.TO_SHORT, wide);
        }
        return this == BYTE || this == UNSIGNED_INTEGER ? Exprs.binary(BinaryOp.AND, wide, Exprs.of((int) max)) : wide;
    }

    String withArticle() {
        return (title.startsWith("I") || title.startsWith("U") ? "an " : "a ") + title;
    }
}
