package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.UnaryOp;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The types of values, and the operators on them. A tag, VAL and GET give an {@code OBJECT}, whose type shows only at
 * run time.
 */
final class Typing {
    private static final Map<String, Relation> RELATIONS = Map.of(
            "=",
            Relation.EQUAL,
            "<>",
            Relation.NOT_EQUAL,
            "<",
            Relation.LESS,
            ">",
            Relation.GREATER,
            "<=",
            Relation.AT_MOST,
            ">=",
            Relation.AT_LEAST);

    private final Builtins builtins;

    Typing(Builtins builtins) {
        this.builtins = builtins;
    }

    /** A number becomes its text, and text must spell a number to become one. */
    Expr convert(Expr value, Type wanted, Position at) {
        Type type = value.type();
        if (type == wanted) {
            return value;
        }
        if (wanted == Type.OBJECT) {
            return builtins.call(".any", value);
        }
        if (wanted == Type.TEXT) {
            return builtins.call("STR$", value);
        }
        if (type.isNumber()) {
            return value instanceof Expr.Int constant
                    ? new Expr.Real((float) constant.value())
                    : new Expr.Unary(wanted == Type.INT ? UnaryOp.TO_INT : UnaryOp.TO_FLOAT, value);
        }
        if (value instanceof Expr.Text text && !text.value().strip().matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
            throw new SyntaxError(at, EwonErrors.MIXED_TYPES, "a number is needed here, not a string");
        }
        return builtins.call(wanted == Type.INT ? ".integer" : ".real", convert(value, Type.OBJECT, at));
    }

    /** Not zero if a value counts as true. */
    Expr condition(Expr value, Position at) {
        return switch (number(value, at).type()) {
            case INT -> value;
            case FLOAT -> Exprs.compare(Relation.NOT_EQUAL, value, new Expr.Real(0));
            default -> builtins.call(".truth", value);
        };
    }

    Expr unary(Token operator, Expr operand) {
        Position at = operator.at();
        if (operator.is("NOT")) {
            return Exprs.not(condition(operand, at));
        }
        if (operator.is("BNOT")) {
            return Exprs.binary(BinaryOp.XOR, integer(operand, at), Exprs.of(-1));
        }
        if (operand instanceof Expr.Real constant) {
            return new Expr.Real(-constant.value());
        }
        return number(operand, at).type() == Type.OBJECT ? builtins.call(".negate", operand) : Exprs.negate(operand);
    }

    Expr binary(Token operator, Expr left, Expr right) {
        Position at = operator.at();
        Relation relation = RELATIONS.get(operator.key());
        if (relation != null) {
            return compare(relation, left, right, at);
        }
        return switch (operator.key()) {
            case "+" ->
                left.type() == Type.TEXT || right.type() == Type.TEXT
                        ? join(text(left, at), text(right, at))
                        : arithmetic(BinaryOp.ADD, ".add", left, right, at);
            case "-" -> arithmetic(BinaryOp.SUBTRACT, ".subtract", left, right, at);
            case "*" -> arithmetic(BinaryOp.MULTIPLY, ".multiply", left, right, at);
            case "/" -> divide(real(left, at), real(right, at));
            case "^" -> builtins.call(".power", real(left, at), real(right, at));
            case "MOD" -> Exprs.binary(BinaryOp.REMAINDER, integer(left, at), integer(right, at));
            case "AND" -> Exprs.binary(BinaryOp.AND, integer(left, at), integer(right, at));
            case "XOR" -> Exprs.binary(BinaryOp.XOR, integer(left, at), integer(right, at));
            case "OR" -> or(left, right, at);
            default -> builtins.call(".bit", integer(left, at), integer(right, at));
        };
    }

    private Expr divide(Expr left, Expr right) {
        return right instanceof Expr.Real constant && constant.value() != 0
                ? Exprs.binary(BinaryOp.DIVIDE, left, right)
                : builtins.call(".divide", left, right);
    }

    /** OR works on the bits of integers, and on the truth of reals. */
    private Expr or(Expr left, Expr right, Position at) {
        return switch (common(number(left, at), number(right, at))) {
            case INT -> Exprs.binary(BinaryOp.OR, left, right);
            case FLOAT -> builtins.call(".or", real(left, at), real(right, at));
            default -> builtins.call(".or", convert(left, Type.OBJECT, at), convert(right, Type.OBJECT, at));
        };
    }

    private Expr arithmetic(BinaryOp op, String dynamic, Expr left, Expr right, Position at) {
        return switch (common(number(left, at), number(right, at))) {
            case INT -> Exprs.binary(op, left, right);
            case FLOAT -> Exprs.binary(op, real(left, at), real(right, at));
            default -> dynamic(dynamic, left, right, at);
        };
    }

    private Expr compare(Relation relation, Expr left, Expr right, Position at) {
        if (left.type() == Type.TEXT || right.type() == Type.TEXT) {
            boolean equality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
            return Exprs.compare(
                    relation,
                    builtins.call(equality ? ".differ" : ".order", text(left, at), text(right, at)),
                    Exprs.ZERO);
        }
        return switch (common(left, right)) {
            case INT -> Exprs.compare(relation, left, right);
            case FLOAT -> Exprs.compare(relation, real(left, at), real(right, at));
            default -> Exprs.compare(relation, dynamic(".order", left, right, at), Exprs.ZERO);
        };
    }

    /** An integer on the right, as in {@code Level@ > 80}, is not boxed. */
    private Expr dynamic(String name, Expr left, Expr right, Position at) {
        return builtins.call(name, convert(left, Type.OBJECT, at), right);
    }

    /** A chain of joins makes one string for every four parts. */
    private Expr join(Expr left, Expr right) {
        if (left instanceof Expr.Invoke before
                && isJoin(left)
                && before.operands().size() < 4) {
            List<Expr> parts = new ArrayList<>(before.operands());
            parts.add(right);
            return builtins.call(".join", parts.toArray(new Expr[0]));
        }
        return builtins.call(".join", left, right);
    }

    private static boolean isJoin(Expr expr) {
        return expr instanceof Expr.Invoke invoke && invoke.builtin().name().equals(".join");
    }

    private static Type common(Expr left, Expr right) {
        if (left.type() == Type.FLOAT || right.type() == Type.FLOAT) {
            return Type.FLOAT;
        }
        return left.type() == right.type() ? left.type() : Type.OBJECT;
    }

    /** An operand that must be a string. */
    Expr text(Expr value, Position at) {
        if (value.type().isNumber()) {
            throw mixed(at);
        }
        return value.type() == Type.TEXT ? value : builtins.call(".textOperand", value);
    }

    private Expr real(Expr value, Position at) {
        return convert(checked(value, at), Type.FLOAT, at);
    }

    private Expr integer(Expr value, Position at) {
        return convert(checked(value, at), Type.INT, at);
    }

    private Expr checked(Expr value, Position at) {
        return number(value, at).type() == Type.OBJECT ? builtins.call(".numberOperand", value) : value;
    }

    private static Expr number(Expr value, Position at) {
        if (value.type() == Type.TEXT) {
            throw mixed(at);
        }
        return value;
    }

    private static SyntaxError mixed(Position at) {
        return new SyntaxError(
                at, EwonErrors.MIXED_TYPES, "strings and numbers are mixed here; convert with STR$ or VAL");
    }

    /** Calls the overload of a built-in that needs the least conversion. */
    Expr call(Node.Keyword call, List<Expr> arguments) {
        Builtin best = null;
        int minCost = Integer.MAX_VALUE;
        for (Builtin overload : builtins.named(call.name())) {
            int cost = overload.parameters().size() == arguments.size() ? 0 : Integer.MAX_VALUE;
            for (int i = 0; cost < Integer.MAX_VALUE && i < arguments.size(); i++) {
                cost += cost(arguments.get(i).type(), overload.parameters().get(i));
            }
            if (cost < minCost) {
                best = overload;
                minCost = cost;
            }
        }
        if (best == null) {
            throw new SyntaxError(
                    call.token().at(),
                    EwonErrors.INVALID_PARAMETER,
                    "wrong number of arguments; write " + builtins.usage(call.name()));
        }
        List<Expr> converted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            converted.add(convert(
                    arguments.get(i),
                    best.parameters().get(i),
                    call.parts().get(i).token().at()));
        }
        return new Expr.Invoke(best, converted);
    }

    private static int cost(Type given, Type wanted) {
        if (given == wanted) {
            return 0;
        }
        return wanted == Type.OBJECT ? 1 : given.isNumber() && wanted.isNumber() ? 2 : 3;
    }
}
