package dev.bcl.frontend.bepi;

import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;

/**
 * An unsigned value of 32 bits.
 *
 * @param max an upper bound of the value; small values need no mask and can use the JVM's signed operations
 */
record Unsigned(Expr expr, long max) {
    static Unsigned of(long value) {
        return new Unsigned(Exprs.of((int) value), value);
    }

    boolean fitsSigned() {
        return max <= Integer.MAX_VALUE;
    }

    Unsigned apply(BinaryOp op, Unsigned right) {
        if (op == BinaryOp.DIVIDE && right.expr instanceof Expr.Int && Long.bitCount(right.max) == 1) {
            int shift = Long.numberOfTrailingZeros(right.max);
            return new Unsigned(Exprs.binary(BinaryOp.SHIFT_RIGHT_UNSIGNED, expr, Exprs.of(shift)), max >>> shift);
        }
        boolean signed = fitsSigned() && right.fitsSigned();
        Expr result = Exprs.binary(op == BinaryOp.DIVIDE && !signed ? BinaryOp.DIVIDE_UNSIGNED : op, expr, right.expr);
        if (result instanceof Expr.Int constant) {
            return of(Integer.toUnsignedLong(constant.value()));
        }
        long bound = switch (op) {
            case ADD -> max + right.max;
            case MULTIPLY -> signed ? max * right.max : Width.U32.max;
            case DIVIDE -> right.expr instanceof Expr.Int ? max / Math.max(1, right.max) : max;
            default -> Width.U32.max;
        };
        return new Unsigned(result, Math.min(bound, Width.U32.max));
    }

    Expr compare(Relation relation, Unsigned right) {
        boolean orders = relation != Relation.EQUAL && relation != Relation.NOT_EQUAL;
        return orders && !(fitsSigned() && right.fitsSigned())
                ? Exprs.compare(relation, biased(), right.biased())
                : Exprs.compare(relation, expr, right.expr);
    }

    /** The value minus 2^31, so that a signed comparison gives the unsigned order. */
    Expr biased() {
        return Exprs.binary(BinaryOp.XOR, expr, Exprs.of(Integer.MIN_VALUE));
    }

    /** The low bits that a variable keeps. */
    Expr cutTo(Width width) {
        return max <= width.max ? expr : Exprs.binary(BinaryOp.AND, expr, Exprs.of((int) width.max));
    }
}
