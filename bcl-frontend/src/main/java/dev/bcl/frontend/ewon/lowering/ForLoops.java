package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lowers FOR and NEXT. A loop runs at least once, and any NEXT may close the last FOR with its counter. */
final class ForLoops {
    private record Loop(Node counter, Expr limit, Expr step, int body) {}

    private final Scope scope;
    private final Compilation compilation;
    private final ExpressionLowering expressions;
    private final Map<String, Loop> byCounter = new HashMap<>();
    private final Deque<Loop> open = new ArrayDeque<>();
    private int count;

    ForLoops(Scope scope, Compilation compilation, ExpressionLowering expressions) {
        this.scope = scope;
        this.compilation = compilation;
        this.expressions = expressions;
    }

    /** Starts a loop whose body will be the given block. */
    void begin(List<Node> parts, int body) {
        Node counter = parts.get(0);
        Type type = Symbols.typeOf(counter.token().key());
        Expr limit = type == Type.INT ? Exprs.ZERO : new Expr.Real(0);
        Expr step = limit;
        if (open.size() == SizeLimits.MAX_DEPTH) {
            throw new SyntaxError(counter.token().at(), EwonErrors.TOO_DEEP, SizeLimits.tooDeep("FOR loops"));
        }
        try {
            Expr first = scope.keep(expressions.value(parts.get(1), type));
            limit = remember(expressions.value(parts.get(2), type));
            step = remember(expressions.value(parts.get(3), type));
            expressions.places.store(counter, List.of(), first);
        } finally {
            open.push(new Loop(counter, limit, step, body));
            byCounter.put(counter.token().key(), open.element());
        }
    }

    /** Saves a loop's limit or step. The main code is cut into procedures at its labels, so there it takes a global. */
    private Expr remember(Expr value) {
        if (Exprs.isConstant(value) || scope.isFunction || compilation.symbols.isLive()) {
            return scope.keep(value);
        }
        Variable kept = compilation.symbols.hidden("loop" + count++, value.type());
        scope.assign(kept, value);
        return Exprs.load(kept);
    }

    /** Steps the counter, and gives the branch back into the loop or on to {@code after}. */
    Terminator next(Statement next, int after) {
        Loop loop = next.parts().isEmpty()
                ? open.peek()
                : byCounter.get(next.parts().get(0).token().key());
        if (loop == null) {
            throw new SyntaxError(next.at(), EwonErrors.NEXT_WITHOUT_FOR, "NEXT without FOR");
        }
        open.removeIf(other -> other.body >= loop.body);
        Places places = expressions.places;
        Type type = loop.step.type();
        places.store(
                loop.counter, List.of(), Exprs.binary(BinaryOp.ADD, expressions.value(loop.counter, type), loop.step));
        Expr counter = expressions.value(loop.counter, type);
        Expr goesOn;
        if (Exprs.isConstant(loop.step)) {
            boolean falls = loop.step instanceof Expr.Int step ? step.value() < 0 : ((Expr.Real) loop.step).value() < 0;
            goesOn = Exprs.compare(falls ? Relation.AT_LEAST : Relation.AT_MOST, counter, loop.limit);
        } else {
            goesOn = compilation.builtins.call(".within", counter, loop.limit, loop.step);
        }
        return new Terminator.Branch(next.at(), goesOn, loop.body, after);
    }
}
