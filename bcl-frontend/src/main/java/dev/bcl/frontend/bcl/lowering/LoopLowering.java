package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.bcl.syntax.Expression;
import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Turns FOR and NEXT into blocks, and pairs them. */
final class LoopLowering {
    private static final int DEVICE_LOOP_NESTING = 25;

    private record OpenLoop(Token word, Expression counter, Expr limit, int body, int exit) {}

    private final Symbols symbols;
    private final FlowBuilder flow;
    private final Routines routines;
    private final ExpressionLowering expressions;
    private final DataLowering data;
    private final Diagnostics diagnostics;
    private final Deque<OpenLoop> loops = new ArrayDeque<>();

    LoopLowering(
            Symbols symbols,
            FlowBuilder flow,
            Routines routines,
            ExpressionLowering expressions,
            DataLowering data,
            Diagnostics diagnostics) {
        this.symbols = symbols;
        this.flow = flow;
        this.routines = routines;
        this.expressions = expressions;
        this.data = data;
        this.diagnostics = diagnostics;
    }

    /** The last value is read once, and a loop that starts above it does not run. */
    void forTo(Token word, Statement.For loop) {
        Position at = word.at();
        int body = flow.reserve(at);
        int exit = flow.reserve(at);
        loops.push(new OpenLoop(word, loop.counter(), Exprs.ZERO, body, exit));
        if (loops.size() > SizeLimits.MAX_DEPTH) {
            throw diagnostics.limit(at, SizeLimits.tooDeep("FOR loops"));
        }
        if (loops.size() == DEVICE_LOOP_NESTING + 1) {
            diagnostics.warning(at, "the device nests FOR loops only " + DEVICE_LOOP_NESTING + " deep (warning 23)");
        }
        if (loop.bounds().isEmpty()) {
            return;
        }
        Expr first = expressions.integer(loop.bounds().get(0));
        Expr kept = expressions.callsFunction(loop.counter()) ? expressions.keep(first, at) : first;
        data.assignInteger(loop.counter(), false, () -> kept);
        Expr limit = expressions.integer(loop.bounds().get(1));
        if (!Exprs.isConstant(limit)) {
            Variable variable = Variable.local("limit" + routines.loopLimits.size(), Type.INT);
            routines.loopLimits.add(variable);
            flow.emit(new Stmt.Assign(at, variable, limit));
            limit = Exprs.load(variable);
        }
        loops.pop();
        loops.push(new OpenLoop(word, loop.counter(), limit, body, exit));
        Expr start = Exprs.isConstant(first) ? first : expressions.integer(loop.counter());
        flow.end(new Terminator.Branch(at, Exprs.compare(Relation.AT_MOST, start, limit), body, exit));
        flow.begin(body, at);
    }

    void next(Token word, @Nullable Expression named) {
        if (loops.isEmpty()) {
            throw word.error(BclErrors.NEXT, "NEXT without FOR; a loop has one NEXT, and GOTO skips to it");
        }
        OpenLoop loop = loops.pop();
        Token counter = loop.counter.token();
        if (named != null && symbols.use(named.token()) != symbols.use(counter)) {
            // If it names an outer loop, that is the one to close: two swapped NEXTs give one error.
            if (loops.removeIf(
                    outer -> outer.counter.token().text().equals(named.token().text()))) {
                loops.push(loop);
            }
            throw named.token()
                    .error(
                            BclErrors.NEXT,
                            "the innermost loop is FOR " + counter.written() + " in line "
                                    + counter.at().line());
        }
        if (diagnostics.hasErrors()) {
            return;
        }
        Position at = word.at();
        Token here = new Token(counter.kind(), counter.text(), counter.written(), 0, at, false);
        Expression stepped = loop.counter instanceof Expression.Apply element
                ? new Expression.Apply(here, element.arguments())
                : new Expression.Name(here);
        data.assignInteger(
                stepped,
                expressions.callsFunction(stepped),
                () -> Exprs.binary(BinaryOp.ADD, expressions.integer(stepped), Exprs.ONE));
        flow.end(new Terminator.Branch(
                at, Exprs.compare(Relation.AT_MOST, expressions.integer(stepped), loop.limit), loop.body, loop.exit));
        flow.begin(loop.exit, at);
    }

    /** The block behind the innermost open loop. */
    int exit() {
        return loops.getFirst().exit;
    }

    void reportUnclosed() {
        for (OpenLoop loop : loops) {
            diagnostics.error(loop.word.at(), BclErrors.NEXT, "this FOR has no NEXT");
        }
    }
}
