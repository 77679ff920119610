package dev.bcl.frontend.ir;

import dev.bcl.base.program.Effect;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Builds expressions with constants folded, and answers questions about them. */
public final class Exprs {
    public static final Expr ZERO = new Expr.Int(0);
    public static final Expr ONE = new Expr.Int(1);

    private Exprs() {}

    public static Expr of(int value) {
        return new Expr.Int(value);
    }

    public static Expr load(Variable variable) {
        return new Expr.Load(variable);
    }

    public static Expr negate(Expr operand) {
        return operand instanceof Expr.Int constant ? of(-constant.value()) : new Expr.Unary(UnaryOp.NEGATE, operand);
    }

    public static Expr binary(BinaryOp op, Expr left, Expr right) {
        if (right instanceof Expr.Int b) {
            if (left instanceof Expr.Int a && !(op.divides() && b.value() == 0)) {
                return of(op.apply(a.value(), b.value()));
            }
            boolean adds = op == BinaryOp.ADD || op == BinaryOp.SUBTRACT;
            boolean scales = op == BinaryOp.MULTIPLY || op == BinaryOp.DIVIDE;
            if ((adds && b.value() == 0) || (scales && b.value() == 1)) {
                return left;
            }
        }
        return new Expr.Binary(op, left, right);
    }

    public static Expr compare(Relation relation, Expr left, Expr right) {
        if (left instanceof Expr.Int a && right instanceof Expr.Int b) {
            return relation.holds(a.value(), b.value()) ? ONE : ZERO;
        }
        return new Expr.Compare(relation, left, right);
    }

    /** A checked index, or the plain offset if it and the size are known and it is in range. */
    public static Expr index(Expr value, int low, int knownCount, Expr count, String what) {
        if (value instanceof Expr.Int constant && constant.value() >= low && constant.value() - low < knownCount) {
            return of(constant.value() - low);
        }
        return new Expr.Index(value, low, count, what);
    }

    /** Whether an expression is a comparison, or comparisons joined by bit operations, and so is 0 or 1. */
    public static boolean isTruth(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            BinaryOp op = binary.op();
            return (op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.XOR)
                    && isTruth(binary.right())
                    && isTruth(binary.left());
        }
        return expr instanceof Expr.Compare;
    }

    /** 1 if an integer is zero, else 0. */
    public static Expr not(Expr expr) {
        if (expr instanceof Expr.Compare compare && compare.left().type() == Type.INT) {
            return new Expr.Compare(compare.relation().opposite(), compare.left(), compare.right());
        }
        return compare(Relation.EQUAL, expr, ZERO);
    }

    public static boolean isConstant(Expr expr) {
        return expr instanceof Expr.Int || expr instanceof Expr.Real || expr instanceof Expr.Text;
    }

    /** Whether evaluating an expression can fault or warn. */
    public static boolean canFail(Expr expr) {
        if (expr instanceof Expr.Index
                || (expr instanceof Expr.Invoke invoke && !invoke.builtin().safe())
                || (expr instanceof Expr.Binary binary && checksDivisor(binary))) {
            return true;
        }
        for (Expr operand : expr.operands()) {
            if (canFail(operand)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an operation is an integer division by something that may be zero. */
    public static boolean checksDivisor(Expr.Binary binary) {
        return binary.op().divides()
                && binary.type() == Type.INT
                && !(binary.right() instanceof Expr.Int divisor && divisor.value() != 0);
    }

    /** The strongest effect of the built-ins that expressions call. */
    public static Effect effect(List<Expr> exprs) {
        Effect strongest = Effect.PURE;
        for (Expr expr : exprs) {
            if (expr instanceof Expr.Invoke invoke) {
                strongest = stronger(strongest, invoke.builtin().effect());
            }
            strongest = stronger(strongest, effect(expr.operands()));
        }
        return strongest;
    }

    /** Whether expressions call any built-in. Even a pure one may change a string or an array that it is given. */
    public static boolean invokes(List<Expr> exprs) {
        for (Expr expr : exprs) {
            if (expr instanceof Expr.Invoke || invokes(expr.operands())) {
                return true;
            }
        }
        return false;
    }

    static Effect stronger(Effect a, Effect b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    /** Adds each variable that expressions read, once for each time that they do. */
    public static void collectReads(List<Expr> exprs, Collection<Variable> into) {
        for (Expr expr : exprs) {
            if (expr instanceof Expr.Load load) {
                into.add(load.variable());
            } else {
                collectReads(expr.operands(), into);
            }
        }
    }

    public static boolean reads(Expr expr, Variable variable) {
        List<Variable> read = new ArrayList<>();
        collectReads(List.of(expr), read);
        return read.contains(variable);
    }

    /** The expressions with some variables replaced by others. */
    public static List<Expr> rename(List<Expr> exprs, Map<Variable, Variable> names) {
        List<Expr> renamed = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            renamed.add(
                    expr instanceof Expr.Load load
                            ? load(names.getOrDefault(load.variable(), load.variable()))
                            : expr.with(rename(expr.operands(), names)));
        }
        return renamed;
    }
}
