package dev.bcl.frontend.bepi;

import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;

/**
 * An unsigned value of 32 bits.
 *
 * @param most the largest that it can be; small values need no mask and can use the JVM's signed operations
 */
record Unsigned(Expr expr, long most) {
    static Unsigned of(long value) {
        return new Unsigned(Exprs.of((int) value), value);
    }

    boolean fitsSigned() {
        return most <= Integer.MAX_VALUE;
    }

    Unsigned apply(BinaryOp op, Unsigned right) {
        if (op == BinaryOp.DIVIDE && right.expr instanceof Expr.Int && Long.bitCount(right.most) == 1) {
            int shift = Long.numberOfTrailingZeros(right.most);
            return new Unsigned(Exprs.binary(BinaryOp.SHIFT_RIGHT_UNSIGNED, expr, Exprs.of(shift)), most >>> shift);
        }
        boolean signed = fitsSigned() && right.fitsSigned();
        Expr result = Exprs.binary(op == BinaryOp.DIVIDE && !signed ? BinaryOp.DIVIDE_UNSIGNED : op, expr, right.expr);
        if (result instanceof Expr.Int constant) {
            return of(Integer.toUnsignedLong(constant.value()));
        }
        long bound = switch (op) {
            case ADD -> most + right.most;
            case MULTIPLY -> signed ? most * right.most : Width.U32.most;
            case DIVIDE -> right.expr instanceof Expr.Int ? most / Math.max(1, right.most) : most;
            default -> Width.U32.most;
        };
        return new Unsigned(result, Math.min(bound, Width.U32.most));
    }

    Expr compare(Relation relation, Unsigned right) {
        boolean orders = relation != Relation.EQUAL && relation != Relation.NOT_EQUAL;
        return orders && !(fitsSigned() && right.fitsSigned())
                ? Exprs.compare(relation, biased(), right.biased())
                : Exprs.compare(relation, expr, right.expr);
    }

    /** The value less 2^31, which orders as a signed number. */
    Expr biased() {
        return Exprs.binary(BinaryOp.XOR, expr, Exprs.of(Integer.MIN_VALUE));
    }

    /** The low bits that a variable keeps. */
    Expr cutTo(Width width) {
        return most <= width.most ? expr : Exprs.binary(BinaryOp.AND, expr, Exprs.of((int) width.most));
    }
}
