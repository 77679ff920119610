package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.UnaryOp;
import java.util.Map;

/** Checks the types of operands, and lowers operators with constants folded. */
final class Operators {
    private static final Map<String, Relation> RELATIONS = Map.of(
            "=", Relation.EQUAL,
            "<>", Relation.NOT_EQUAL,
            "<", Relation.LESS,
            "<=", Relation.AT_MOST,
            ">", Relation.GREATER,
            ">=", Relation.AT_LEAST);
    private static final Map<String, BinaryOp> OPERATIONS = Map.of(
            "+", BinaryOp.ADD,
            "-", BinaryOp.SUBTRACT,
            "*", BinaryOp.MULTIPLY,
            "/", BinaryOp.DIVIDE,
            "\\", BinaryOp.DIVIDE,
            "mod", BinaryOp.REMAINDER,
            "and", BinaryOp.AND,
            "or", BinaryOp.OR,
            "xor", BinaryOp.XOR);

    private final Builtins builtins;

    Operators(Builtins builtins) {
        this.builtins = builtins;
    }

    Value unary(Token sign, Value operand) {
        Kind kind = operand.kind();
        if (sign.is("Not")) {
            if (kind == Kind.BOOLEAN) {
                return operand.with(Exprs.not(operand.expr()));
            }
            require(kind.isInteger(), sign, kind);
            return kind == Kind.LITERAL
                    ? Value.literal(~operand.number(), true)
                    : operand.with(Exprs.binary(BinaryOp.XOR, operand.expr(), kind.narrow(Exprs.of(-1))));
        }
        require(kind.isNumber(), sign, kind);
        if (sign.is("+")) {
            return operand;
        } else if (kind == Kind.LITERAL) {
            return literal(sign, -(double) operand.number(), -operand.number(), false);
        }
        return operand.with(
                operand.expr() instanceof Expr.Real real
                        ? new Expr.Real(-real.value())
                        : kind.narrow(Exprs.negate(operand.expr())));
    }

    Value binary(Token sign, Value left, Value right) {
        Relation relation = RELATIONS.get(sign.text());
        if (relation != null) {
            return Value.of(Kind.BOOLEAN, compare(relation, sign, left, right));
        } else if (sign.is("&")) {
            return join(
                    left.as(Kind.STRING, sign).expr(),
                    right.as(Kind.STRING, sign).expr());
        } else if (sign.is("^")) {
            return power(sign, left, right);
        }
        BinaryOp op = requireNonNull(OPERATIONS.get(sign.key()));
        Kind kind = common(sign, left, right);
        kind = kind == Kind.LITERAL && sign.is("/") ? Kind.SINGLE : kind;
        if (kind == Kind.LITERAL) {
            return fold(sign, op, left, right);
        }
        Expr a = left.as(kind, sign).expr();
        Expr b = right.as(kind, sign).expr();
        if (!op.takesFloats()) {
            require(kind.isInteger() || kind == Kind.BOOLEAN, sign, kind);
            return Value.of(kind, Exprs.binary(op, a, b));
        }
        require(kind == Kind.SINGLE ? !sign.is("\\") : kind.isInteger() && !sign.is("/"), sign, kind);
        return Value.of(kind, kind == Kind.SINGLE ? real(op, a, b) : integer(op, kind, a, b));
    }

    /** 1 if two values are so related, else 0. */
    Expr compare(Relation relation, Token at, Value left, Value right) {
        Kind kind = common(at, left, right);
        if (kind == Kind.LITERAL) {
            return Exprs.compare(relation, Exprs.of(Long.compare(left.number(), right.number())), Exprs.ZERO);
        }
        Expr a = left.as(kind, at).expr();
        Expr b = right.as(kind, at).expr();
        if (kind == Kind.STRING) {
            return Exprs.compare(relation, builtins.call(".COMPARE", a, b), Exprs.ZERO);
        } else if (a instanceof Expr.Real x && b instanceof Expr.Real y) {
            return Exprs.compare(relation, Exprs.of((int) Math.signum(x.value() - y.value())), Exprs.ZERO);
        }
        if (a instanceof Expr.Binary bit
                && bit.op() == BinaryOp.AND
                && bit.right().equals(Exprs.ONE)
                && b.equals(relation == Relation.EQUAL ? Exprs.ONE : Exprs.ZERO)
                && (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL)) {
            // (x And 1) = 1 and (x And 1) <> 0 are both just x And 1.
            return a;
        }
        return kind == Kind.UNSIGNED_LONG
                ? Exprs.compare(relation, biased(a), biased(b))
                : Exprs.compare(relation, a, b);
    }

    private static Expr biased(Expr unsigned) {
        return Exprs.binary(BinaryOp.XOR, unsigned, Exprs.of(Integer.MIN_VALUE));
    }

    private static Kind common(Token sign, Value left, Value right) {
        Kind kind = left.kind() == Kind.LITERAL ? right.kind() : left.kind();
        Kind other = left.kind() == Kind.LITERAL ? left.kind() : right.kind();
        if (other == kind || (other == Kind.LITERAL && kind.isNumber())) {
            return kind;
        }
        String advice = kind == Kind.BOOLEAN || other == Kind.BOOLEAN
                ? "And and Or bind tighter than a comparison, so put each comparison in brackets"
                : "convert one of them, as with " + kind.conversion;
        throw sign.error("'" + sign.text() + "' cannot mix " + left.kind().withArticle() + " with "
                + right.kind().withArticle() + "; " + advice);
    }

    private static void require(boolean fits, Token sign, Kind kind) {
        if (!fits) {
            String advice = sign.is("/") && kind.isInteger()
                    ? "; divide integers with \\"
                    : sign.is("\\") && kind == Kind.SINGLE
                            ? "; divide Singles with /"
                            : sign.is("+") && kind == Kind.STRING ? "; join strings with &" : "";
            throw sign.error("'" + sign.text() + "' does not take " + kind.withArticle() + advice);
        }
    }

    private Expr integer(BinaryOp op, Kind kind, Expr a, Expr b) {
        if (kind.min == 0 && op.divides() && b instanceof Expr.Int divisor && Integer.bitCount(divisor.value()) == 1) {
            // The JIT cannot know that the value is never negative.
            return op == BinaryOp.DIVIDE
                    ? Exprs.binary(
                            BinaryOp.SHIFT_RIGHT_UNSIGNED, a, Exprs.of(Integer.numberOfTrailingZeros(divisor.value())))
                    : Exprs.binary(BinaryOp.AND, a, Exprs.of(divisor.value() - 1));
        } else if (kind == Kind.UNSIGNED_LONG && op.divides()) {
            return Exprs.binary(op == BinaryOp.DIVIDE ? BinaryOp.DIVIDE_UNSIGNED : BinaryOp.REMAINDER_UNSIGNED, a, b);
        }
        Expr result = Exprs.binary(op, a, b);
        if (op == BinaryOp.REMAINDER) {
            return kind.min < 0 ? absolute(result) : result;
        }
        return kind.narrow(result);
    }

    Expr absolute(Expr number) {
        if (number instanceof Expr.Int constant) {
            return Exprs.of(Math.abs(constant.value()));
        }
        return number instanceof Expr.Real real ? new Expr.Real(Math.abs(real.value())) : builtins.call(".ABS", number);
    }

    private Expr real(BinaryOp op, Expr a, Expr b) {
        if (a instanceof Expr.Real x && b instanceof Expr.Real y) {
            return new Expr.Real(
                    switch (op) {
                        case ADD -> x.value() + y.value();
                        case SUBTRACT -> x.value() - y.value();
                        case MULTIPLY -> x.value() * y.value();
                        case DIVIDE -> x.value() / y.value();
                        default -> Math.abs(x.value() % y.value());
                    });
        }
        return op == BinaryOp.REMAINDER ? absolute(new Expr.Binary(op, a, b)) : new Expr.Binary(op, a, b);
    }

    private static Value fold(Token sign, BinaryOp op, Value left, Value right) {
        long a = left.number();
        long b = right.number();
        if (op.divides() && b == 0) {
            throw sign.error("division by zero");
        }
        long result = switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> Math.abs(a % b);
            case AND -> a & b;
            case OR -> a | b;
            default -> a ^ b;
        };
        double size = op == BinaryOp.MULTIPLY ? (double) a * (double) b : (double) result;
        return literal(sign, size, result, left.bits() || right.bits());
    }

    private static Value literal(Token sign, double size, long result, boolean bits) {
        if (Math.abs(size) > (double) Kind.LITERAL.max) {
            throw sign.error("this constant is out of range for every integer type");
        }
        return Value.literal(result, bits);
    }

    private Value power(Token sign, Value base, Value exponent) {
        require(base.kind().isNumber(), sign, base.kind());
        require(exponent.kind().isNumber(), sign, exponent.kind());
        boolean literals = base.kind() == Kind.LITERAL && exponent.kind() == Kind.LITERAL;
        if (literals && exponent.number() >= 0) {
            double result = Math.pow((double) base.number(), (double) exponent.number());
            return literal(sign, result, (long) result, false);
        }
        if (!literals && base.kind().isInteger() && exponent.kind().isInteger()) {
            Kind kind = base.kind() == Kind.LITERAL ? exponent.kind() : base.kind();
            return Value.of(
                    kind,
                    kind.narrow(builtins.call(".POWER", base.as(kind, sign).expr(), exponent.expr())));
        }
        Expr a = base.as(Kind.SINGLE, sign).expr();
        Expr b = exponent.kind().isInteger() ? toReal(exponent) : exponent.expr();
        return Value.of(
                Kind.SINGLE,
                a instanceof Expr.Real x && b instanceof Expr.Real y
                        ? new Expr.Real((float) StrictMath.pow(x.value(), y.value()))
                        : builtins.call("POW", a, b));
    }

    /** Any integer as a Single. */
    Expr toReal(Value integer) {
        Value value = integer.withDefaultType();
        boolean unsigned = value.kind() == Kind.UNSIGNED_LONG;
        if (value.expr() instanceof Expr.Int constant) {
            return new Expr.Real((float) (unsigned ? Integer.toUnsignedLong(constant.value()) : constant.value()));
        }
        return unsigned
                ? builtins.call(".UNSIGNED_REAL", value.expr())
                : new Expr.Unary(UnaryOp.TO_FLOAT, value.expr());
    }

    private Value join(Expr a, Expr b) {
        if (a instanceof Expr.Text x && b instanceof Expr.Text y) {
            String joined = x.value() + y.value();
            return Value.of(
                    Kind.STRING,
                    new Expr.Text(joined.substring(0, Math.min(joined.length(), DataType.MAX_STRING_LENGTH))));
        }
        return Value.of(Kind.STRING, builtins.call(".JOIN", a, b));
    }
}
