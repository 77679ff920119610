package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;

/**
 * A typed expression.
 *
 * @param number the exact value of a {@link Kind#LITERAL}
 * @param bits whether such a literal was written as a bit pattern, which may fill a type's sign bit
 */
record Value(Kind kind, Expr expr, long number, boolean bits) {
    static Value of(Kind kind, Expr expr) {
        return new Value(kind, expr, 0, false);
    }

    static Value literal(long number, boolean bits) {
        return new Value(Kind.LITERAL, Exprs.of((int) number), number, bits);
    }

    /** A value from its form in memory, where True is 255. */
    static Value stored(Kind kind, Expr stored) {
        return of(kind, kind == Kind.BOOLEAN ? Exprs.compare(Relation.NOT_EQUAL, stored, Exprs.ZERO) : stored);
    }

    /** The value's form in memory. */
    Expr stored() {
        return kind == Kind.BOOLEAN ? Exprs.binary(BinaryOp.MULTIPLY, expr, Exprs.of(0xFF)) : expr;
    }

    Value with(Expr other) {
        return new Value(kind, other, number, bits);
    }

    /** The value where a type is required. Only a literal is converted; any other mismatch is an error. */
    Value as(Kind wanted, Token at) {
        if (kind == wanted) {
            return this;
        }
        if (kind != Kind.LITERAL || !wanted.isNumber()) {
            throw at.error(
                    "this is " + kind.withArticle() + ", but " + wanted.withArticle() + " is needed" + advice(wanted));
        }
        if (wanted == Kind.SINGLE) {
            return of(wanted, new Expr.Real((float) number));
        }
        long span = wanted.max - wanted.min;
        if (bits ? number > span || number < -span - 1 : number < wanted.min || number > wanted.max) {
            throw at.error(number + " is out of range for " + wanted.withArticle() + ", which runs from " + wanted.min
                    + " to " + wanted.max);
        }
        return of(wanted, wanted.narrow(expr));
    }

    private String advice(Kind wanted) {
        if (kind == Kind.STRING) {
            return "; ValueS reads a number from a string";
        }
        return wanted == Kind.BOOLEAN
                ? "; compare it, or convert it with CBool"
                : "; convert it with " + wanted.conversion;
    }

    /** Gives a literal the first of Integer, Long and UnsignedLong that holds it. */
    Value withDefaultType() {
        if (kind != Kind.LITERAL) {
            return this;
        }
        return of(
                number == (short) number ? Kind.INTEGER : number == (int) number ? Kind.LONG : Kind.UNSIGNED_LONG,
                expr);
    }

    /** The expression of a value that may have any integer type. */
    Expr integer(Token at) {
        if (!kind.isInteger()) {
            throw at.error("this is " + kind.withArticle() + ", but an integer is needed" + advice(Kind.INTEGER));
        }
        return expr;
    }
}
