package dev.bcl.frontend.bcl.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.bcl.syntax.Expression;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the built-ins of one name. A string variable is passed as itself where it can be, else as its text. */
final class Overloads {
    private final Builtins builtins;

    Overloads(Builtins builtins) {
        this.builtins = builtins;
    }

    /** Converts a string variable to its text, and leaves any other value as it is. */
    Expr text(Expr value) {
        return value.type() == Type.BUFFER ? builtins.call(".text", value) : value;
    }

    /** The call that fits best, or null. An array is passed as two arguments: itself and the length of its rows. */
    Expr.@Nullable Invoke fit(String name, List<Expr> values) {
        List<Expr> arguments = spread(values);
        Builtin best = null;
        int minConversions = Integer.MAX_VALUE;
        for (Builtin candidate : builtins.named(name)) {
            int conversions = candidate.parameters().size() == arguments.size() ? 0 : Integer.MAX_VALUE;
            for (int i = 0; i < arguments.size() && conversions < minConversions; i++) {
                Type wanted = candidate.parameters().get(i);
                Type given = arguments.get(i).type();
                conversions =
                        given == wanted ? conversions : accepts(wanted, given) ? conversions + 1 : Integer.MAX_VALUE;
            }
            if (conversions < minConversions) {
                best = candidate;
                minConversions = conversions;
            }
        }
        if (best == null) {
            return null;
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (best.parameters().get(i) == Type.TEXT) {
                arguments.set(i, text(arguments.get(i)));
            }
        }
        return new Expr.Invoke(best, arguments);
    }

    /** A call that the lowering makes of values whose types it has checked. */
    Expr.Invoke call(String name, Expr... values) {
        return requireNonNull(fit(name, List.of(values)), name);
    }

    /** The error for a call that no overload fits, at the first wrong argument of the nearest one. */
    SyntaxError mismatch(Token word, String name, List<Expression> written, List<Expr> values) {
        String usage = "; write " + builtins.usage(name);
        SyntaxError nearest = word.error(
                BclErrors.PARAMETER,
                word.text() + " does not take " + values.size() + (values.size() == 1 ? " argument" : " arguments")
                        + usage);
        int furthest = -1;
        for (Builtin candidate : builtins.named(name)) {
            List<Type> wanted = new ArrayList<>();
            for (int i = 0; i < candidate.parameters().size(); i++) {
                if (i == 0 || !candidate.parameters().get(i - 1).isArray()) {
                    wanted.add(candidate.parameters().get(i));
                }
            }
            int at = 0;
            while (wanted.size() == values.size()
                    && at < wanted.size() - 1
                    && accepts(wanted.get(at), values.get(at).type())) {
                at++;
            }
            if (wanted.size() == values.size() && (at > furthest || (at == furthest && wanted.get(at) == Type.TEXT))) {
                furthest = at;
                boolean needsVariable =
                        wanted.get(at) == Type.BUFFER && values.get(at).type() == Type.TEXT;
                nearest = written.get(at)
                        .token()
                        .error(
                                needsVariable ? BclErrors.STRING_VARIABLE_NEEDED : BclErrors.TYPE_MISMATCH,
                                "argument " + (at + 1) + " of " + word.text() + " must be " + describe(wanted.get(at))
                                        + usage);
            }
        }
        return nearest;
    }

    static String describe(Type type) {
        return switch (type) {
            case TEXT -> "a string";
            case BUFFER -> "a string variable";
            case INT_ARRAY, FLOAT_ARRAY -> "an array";
            default -> "a number";
        };
    }

    private static boolean accepts(Type wanted, Type given) {
        return wanted == given || (wanted == Type.TEXT && given == Type.BUFFER);
    }

    private static List<Expr> spread(List<Expr> values) {
        List<Expr> arguments = new ArrayList<>();
        for (Expr value : values) {
            arguments.add(value);
            if (value instanceof Expr.Load load && value.type().isArray()) {
                List<Integer> dimensions = load.variable().dimensions();
                arguments.add(Exprs.of(dimensions.size() == 2 ? dimensions.get(1) : 1));
            }
        }
        return arguments;
    }
}
