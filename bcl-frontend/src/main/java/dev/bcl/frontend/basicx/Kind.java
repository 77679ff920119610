package dev.bcl.frontend.basicx;

import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.UnaryOp;
import org.jspecify.annotations.Nullable;

/** The type of a value. Integers are kept within their range at all times, an UnsignedLong as its 32 bits. */
enum Kind {
    /** 0 or 255 in memory, and 0 or 1 in an expression. */
    BOOLEAN("Boolean", 'Z', 1, 0, 0, "CBool"),
    BYTE("Byte", 'B', 1, 0, 0xFF, "CByte"),
    INTEGER("Integer", 'I', 2, Short.MIN_VALUE, Short.MAX_VALUE, "CInt"),
    UNSIGNED_INTEGER("UnsignedInteger", 'U', 2, 0, 0xFFFF, "CuInt"),
    LONG("Long", 'L', 4, Integer.MIN_VALUE, Integer.MAX_VALUE, "CLng"),
    UNSIGNED_LONG("UnsignedLong", 'V', 4, 0, 0xFFFF_FFFFL, "CuLng"),
    SINGLE("Single", 'F', 4, 0, 0, "CSng"),
    STRING("String", 'S', 1, 0, 0, "CStr"),
    /** An integer literal, which takes the type that its place needs. */
    LITERAL("whole number", 'L', 4, Integer.MIN_VALUE, 0xFFFF_FFFFL, "");

    final String title;

    /** How the runtime is told of it. */
    final char letter;

    /** The bytes of a value; for a string, of a character. */
    final int size;

    final long min;
    final long max;
    final String conversion;

    Kind(String title, char letter, int size, long min, long max, String conversion) {
        this.title = title;
        this.letter = letter;
        this.size = size;
        this.min = min;
        this.max = max;
        this.conversion = conversion;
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
