package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import java.util.List;
import java.util.Map;

/** The functions that take a value of any type. They fold constants, so a Const can use them. */
final class Conversions {
    static final List<String> NAMES = List.of(
            "Abs", "CBool", "CByte", "CInt", "CLng", "CSng", "CStr", "CuInt", "CuLng", "FixB", "FixI", "FixL", "FixUI",
            "FixUL");
    private static final Map<String, Kind> TRUNCATIONS = Map.of(
            "fixb", Kind.BYTE,
            "fixi", Kind.INTEGER,
            "fixl", Kind.LONG,
            "fixui", Kind.UNSIGNED_INTEGER,
            "fixul", Kind.UNSIGNED_LONG);

    private final Builtins builtins;
    private final Operators operators;

    Conversions(Builtins builtins, Operators operators) {
        this.builtins = builtins;
        this.operators = operators;
    }

    static boolean has(Token name) {
        for (String known : NAMES) {
            if (name.is(known)) {
                return true;
            }
        }
        return false;
    }

    Value apply(Token name, Value value) {
        if (name.is("CStr")) {
            return Value.of(Kind.STRING, text(value));
        }
        if (value.kind() == Kind.STRING) {
            throw name.error(name.text() + " does not take a String; ValueS reads a number from one");
        }
        Kind truncated = TRUNCATIONS.get(name.key());
        if (truncated != null) {
            return whole(truncated, value.as(Kind.SINGLE, name).expr(), false);
        }
        for (Kind kind : Kind.values()) {
            if (name.is(kind.conversion)) {
                return convert(kind, value, name);
            }
        }
        return absolute(value, name);
    }

    private Value absolute(Value value, Token name) {
        if (value.kind() == Kind.LITERAL) {
            return Value.literal(Math.abs(value.number()), false);
        }
        Expr number = value.kind() == Kind.SINGLE ? value.expr() : value.integer(name);
        return value.kind() == Kind.UNSIGNED_LONG
                ? value
                : value.with(value.kind().narrow(operators.absolute(number)));
    }

    private Value convert(Kind kind, Value value, Token name) {
        if (kind == value.kind()) {
            return value;
        } else if (kind == Kind.BOOLEAN) {
            return Value.of(kind, operators.compare(Relation.NOT_EQUAL, name, value, Value.literal(0, false)));
        } else if (value.kind() == Kind.SINGLE) {
            return whole(kind, value.expr(), true);
        }
        return Value.of(
                kind, kind == Kind.SINGLE ? operators.toReal(value.with(value.stored())) : kind.narrow(value.stored()));
    }

    private Value whole(Kind kind, Expr real, boolean rounds) {
        Expr wide = real instanceof Expr.Real constant
                ? Exprs.of((int) (long) (rounds ? Math.rint(constant.value()) : constant.value()))
                : builtins.call(rounds ? ".ROUND" : ".TRUNCATE", real);
        return Value.of(kind, kind.narrow(wide));
    }

    /** What CStr gives. */
    Expr text(Value value) {
        return switch (value.withDefaultType().kind()) {
            case STRING -> value.expr();
            case BOOLEAN -> builtins.call(".SHOW_TRUTH", value.expr());
            case UNSIGNED_LONG -> builtins.call(".SHOW_UNSIGNED", value.expr());
            default -> builtins.call(".SHOW", value.expr());
        };
    }
}
