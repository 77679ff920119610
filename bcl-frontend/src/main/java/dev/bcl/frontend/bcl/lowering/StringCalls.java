package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** Builds the calls that assign, append or compare strings. {@code MID$} of a variable is read in place, not copied. */
final class StringCalls {
    private final Overloads overloads;
    private final Expr origin;

    StringCalls(Edition edition, Overloads overloads) {
        this.overloads = overloads;
        this.origin = edition == Edition.OF_2004 ? Exprs.ZERO : Exprs.ONE;
    }

    static boolean isCall(Expr value, String name) {
        return value instanceof Expr.Invoke invoke && invoke.builtin().name().equals(name);
    }

    Expr assign(Expr target, Expr value) {
        return isPart(value) ? call(".assignPart", List.of(target), value) : overloads.call(".assign", target, value);
    }

    /** One step of {@code a$ = a$ + …}. */
    Expr append(Expr target, Expr value, Expr bufferSize) {
        if (isPart(value)) {
            return call(".appendPart", List.of(target), value, bufferSize);
        }
        return overloads.call(
                ".append", target, isCall(value, "STR$") ? value.operands().get(0) : value, bufferSize);
    }

    /** 1 if two strings are equal, else 0. */
    Expr equal(Expr left, Expr right) {
        // The part is checked last, so the other side must have no fault of its own to raise.
        boolean inPlace = isPart(left) && (right instanceof Expr.Text || right instanceof Expr.Load);
        return inPlace ? call(".partEquals", List.of(), left, right) : overloads.call(".equal", left, right);
    }

    /** A call of one of the language's functions. */
    Expr function(Expr.Invoke call) {
        return isCall(call, "VAL") && isPart(call.operands().get(0))
                ? call(".valueOfPart", List.of(), call.operands().get(0))
                : call;
    }

    private static boolean isPart(Expr value) {
        return isCall(value, "MID$") && value.operands().get(0).type() == Type.BUFFER;
    }

    private Expr call(String name, List<Expr> before, Expr part, Expr... after) {
        List<Expr> arguments = new ArrayList<>(before);
        arguments.addAll(part.operands());
        if (part.operands().size() == 2) {
            arguments.add(Exprs.of(Integer.MAX_VALUE));
        }
        arguments.add(origin);
        arguments.addAll(List.of(after));
        return overloads.call(name, arguments.toArray(new Expr[0]));
    }
}
