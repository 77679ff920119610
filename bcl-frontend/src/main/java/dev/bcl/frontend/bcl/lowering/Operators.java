package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.UnaryOp;
import org.jspecify.annotations.Nullable;

/** BCL's integer operators. True is -1, and the logical functions work on all bits. */
final class Operators {
    private Operators() {}

    static @Nullable BinaryOp arithmetic(String operator) {
        return switch (operator) {
            case "+" -> BinaryOp.ADD;
            case "-" -> BinaryOp.SUBTRACT;
            case "*" -> BinaryOp.MULTIPLY;
            case "/" -> BinaryOp.DIVIDE;
            case "%" -> BinaryOp.REMAINDER;
            default -> null;
        };
    }

    static @Nullable Relation relation(String operator) {
        return switch (operator) {
            case "=" -> Relation.EQUAL;
            case "<>" -> Relation.NOT_EQUAL;
            case "<" -> Relation.LESS;
            case "<=" -> Relation.AT_MOST;
            case ">" -> Relation.GREATER;
            case ">=" -> Relation.AT_LEAST;
            default -> null;
        };
    }

    static Expr compare(Relation relation, Expr left, Expr right) {
        return Exprs.negate(Exprs.compare(relation, left, right));
    }

    /**
     * An expression that is zero exactly when the given one is. {@code -(a < b)} becomes {@code a < b}, a plain jump.
     */
    static Expr condition(Expr value) {
        Expr truth = truth(value);
        return truth != null ? truth : value;
    }

    static Expr not(Expr value) {
        Expr truth = truth(value);
        return truth != null ? Exprs.negate(Exprs.not(truth)) : Exprs.binary(BinaryOp.XOR, value, Exprs.of(-1));
    }

    /** AND, OR or XOR. */
    static Expr bitwise(BinaryOp op, Expr left, Expr right) {
        Expr a = truth(left);
        Expr b = truth(right);
        return a != null && b != null ? Exprs.negate(Exprs.binary(op, a, b)) : Exprs.binary(op, left, right);
    }

    /** For a BCL truth value {@code -(a < b)}, the comparison {@code a < b}, which is 0 or 1. Otherwise null. */
    private static @Nullable Expr truth(Expr value) {
        return value instanceof Expr.Unary unary && unary.op() == UnaryOp.NEGATE && Exprs.isTruth(unary.operand())
                ? unary.operand()
                : null;
    }
}
