package dev.bcl.frontend.bepi;

import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Parses and lowers arithmetic, comparisons and assignments. */
final class Expressions {
    private final Symbols symbols;
    private final Builtins builtins;
    private final Diagnostics diagnostics;

    Expressions(Symbols symbols, Builtins builtins, Diagnostics diagnostics) {
        this.symbols = symbols;
        this.builtins = builtins;
        this.diagnostics = diagnostics;
    }

    Stmt assignment(Line line) {
        Token name = line.take();
        InterfaceVariable predefined = predefined(name, line);
        if (predefined != null) {
            if (!predefined.writable()) {
                throw new SyntaxError(name.at(), name.text() + " belongs to the real-time clock, and is read-only");
            }
            return new Stmt.Evaluate(name.at(), predefined.write(builtins, stored(name, predefined.width(), line)));
        }
        Symbols.Declared target = symbols.declared(name);
        Expr offset = offset(name, target.variable(), line);
        Expr value = stored(name, target.width(), line);
        return offset == null
                ? new Stmt.Assign(name.at(), target.variable(), value)
                : new Stmt.Store(name.at(), Exprs.load(target.variable()), offset, value);
    }

    private Expr stored(Token name, Width width, Line line) {
        line.expect("=");
        Position at = line.peek().at();
        Unsigned value = expression(line);
        if (value.expr() instanceof Expr.Int && value.max() > width.max) {
            diagnostics.advice(
                    at,
                    value.max() + " does not fit in " + name.text() + ", which is a " + width.keyword
                            + ", and is stored as " + (value.max() & width.max));
        }
        return value.cutTo(width);
    }

    /** A comparison is any one of {@code < = >}, or two different ones in either order. */
    Expr comparison(Line line) {
        Unsigned left = expression(line);
        Token first = line.take();
        if (!compares(first)) {
            throw first.unexpected("a comparison: =, <, >, <=, >= or <>");
        }
        String signs = first.text() + (compares(line.peek()) ? line.take().text() : "");
        Relation relation = switch (signs) {
            case "=" -> Relation.EQUAL;
            case "<" -> Relation.LESS;
            case ">" -> Relation.GREATER;
            case "<=", "=<" -> Relation.AT_MOST;
            case ">=", "=>" -> Relation.AT_LEAST;
            case "<>", "><" -> Relation.NOT_EQUAL;
            default -> throw new SyntaxError(first.at(), "'" + signs + "' is not a comparison; write " + first.text());
        };
        return left.compare(relation, expression(line));
    }

    private static boolean compares(Token token) {
        return token.is("=") || token.is("<") || token.is(">");
    }

    /** Operators have no precedence: each takes the result so far. */
    Unsigned expression(Line line) {
        Unsigned result = operand(line);
        for (BinaryOp op = operator(line.peek()); op != null; op = operator(line.peek())) {
            Token sign = line.take();
            Unsigned right = operand(line);
            if (op == BinaryOp.DIVIDE && right.max() == 0) {
                diagnostics.warning(sign.at(), "this divides by zero, which ends the program");
            }
            result = result.apply(op, right);
        }
        return result;
    }

    private static @Nullable BinaryOp operator(Token token) {
        return switch (token.text()) {
            case "+" -> BinaryOp.ADD;
            case "-" -> BinaryOp.SUBTRACT;
            case "*" -> BinaryOp.MULTIPLY;
            case "/" -> BinaryOp.DIVIDE;
            default -> null;
        };
    }

    private Unsigned operand(Line line) {
        if (!line.peek().isWord() || line.peek().isNumber()) {
            return Unsigned.of(line.number("a number or a variable"));
        }
        Token name = line.take();
        InterfaceVariable predefined = predefined(name, line);
        if (predefined != null) {
            return predefined.read(builtins);
        }
        Symbols.Declared source = symbols.declared(name);
        Expr offset = offset(name, source.variable(), line);
        Expr whole = Exprs.load(source.variable());
        return new Unsigned(offset == null ? whole : new Expr.Element(whole, offset), source.width().max);
    }

    private @Nullable InterfaceVariable predefined(Token name, Line line) {
        InterfaceVariable predefined = symbols.predefined(name);
        if (predefined != null && line.peek().is("[")) {
            throw notAnArray(name, line);
        }
        return predefined;
    }

    /** The checked index that follows the name of an array; null for another variable. */
    private @Nullable Expr offset(Token name, Variable variable, Line line) {
        if (!variable.type().isArray()) {
            if (line.peek().is("[")) {
                throw notAnArray(name, line);
            }
            return null;
        }
        if (!line.accept("[")) {
            throw new SyntaxError(
                    name.at(), name.text() + " is an array; name an element, as in " + name.text() + "[0]");
        }
        Position at = line.peek().at();
        Unsigned index = expression(line);
        line.expect("]");
        int count = variable.dimensions().get(0);
        if (index.expr() instanceof Expr.Int && index.max() >= count) {
            diagnostics.warning(
                    at, "the last element of " + name.text() + " is " + (count - 1) + ", so this ends the program");
        }
        return Exprs.index(index.expr(), 0, count, Exprs.of(count), name.text());
    }

    private static SyntaxError notAnArray(Token name, Line line) {
        return new SyntaxError(line.peek().at(), name.text() + " is not an array");
    }
}
