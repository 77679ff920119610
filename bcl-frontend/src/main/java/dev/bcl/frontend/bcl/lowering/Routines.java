package dev.bcl.frontend.bcl.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a whole program, and how they call each other. Which blocks make up a subroutine is known only at the
 * end, so calls and returns are recorded here for the {@link Linker} to finish.
 */
final class Routines {
    /** The procedure that runs after a fault. */
    static final String ON_ERROR = "onError";

    /** The subroutine of an ON ERROR GOSUB, or else the block of an ON ERROR GOTO. */
    record ErrorHandler(@Nullable Routine subroutine, int jumpTo) {}

    /** Which of {@link #errorHandlers} is in force, from 1; 0 for none. */
    final Variable errorHandler = Variable.hidden("errorHandler", Type.INT);

    /** After RETURN with a label, 1 plus the block in which the caller continues; otherwise 0. */
    final Variable resume = Variable.hidden("resume", Type.INT);

    final Map<String, Routine> byName = new LinkedHashMap<>();
    final List<Routine> eventHandlers = new ArrayList<>();
    final List<ErrorHandler> errorHandlers = new ArrayList<>();

    /** The blocks that end by calling {@link #ON_ERROR}. */
    final List<Integer> recoveries = new ArrayList<>();

    /** The variables that each block declares LOCAL. */
    final Map<Integer, List<Variable>> locals = new HashMap<>();

    /** The blocks that test whether there is anything to return to. */
    final List<Integer> returnTests = new ArrayList<>();

    /** For each block that returns to a label, the block of that label. */
    final Map<Integer, Integer> returnsTo = new HashMap<>();

    /** The locals that hold the last value of a FOR. */
    final List<Variable> loopLimits = new ArrayList<>();

    final Symbols symbols;
    final int maxDepth;
    private final FlowBuilder flow;
    private final Labels labels;

    Routines(FlowBuilder flow, Labels labels, Symbols symbols, int maxDepth) {
        this.flow = flow;
        this.labels = labels;
        this.symbols = symbols;
        this.maxDepth = maxDepth;
    }

    FlowBuilder flow() {
        return flow;
    }

    /** The routine that runs the code from a block with an empty stack. */
    Routine main(String name, int entry) {
        return routine(
                Routine.Kind.MAIN,
                name,
                "the main program",
                entry,
                flow.blocks().get(entry).at());
    }

    Routine subroutine(Token label) {
        return routine(
                Routine.Kind.GOSUB,
                "gosub" + Integer.toUnsignedString(label.value()),
                "GOSUB " + label.value(),
                labels.block(label),
                label.at());
    }

    private Routine routine(Routine.Kind kind, String name, String title, int entry, Position at) {
        byName.putIfAbsent(name, new Routine(kind, name, title, entry, at));
        return requireNonNull(byName.get(name));
    }

    void callSubroutine(Token label, Position at) {
        call(subroutine(label), List.of(), at);
    }

    void callFunction(Token name, Token label, List<Expr> arguments) {
        call(
                routine(
                        Routine.Kind.FUNCTION,
                        "function_" + name.text(),
                        name.written() + "()",
                        labels.block(label),
                        label.at()),
                arguments,
                name.at());
    }

    private void call(Routine routine, List<Expr> arguments, Position at) {
        flow.emit(new Stmt.Call(at, routine.name, arguments, Stmt.Nesting.CHECKED));
        int after = flow.reserve(at);
        routine.callers.add(flow.end(new Terminator.Jump(at, after)));
        flow.begin(after, at);
    }

    /** The entry point through which the runtime calls a handler. */
    int eventEntry(Token label) {
        Routine handler = subroutine(label);
        if (!eventHandlers.contains(handler)) {
            eventHandlers.add(handler);
        }
        return eventHandlers.indexOf(handler) + 1;
    }

    /** The value of {@link #errorHandler} for a new handler. */
    int addErrorHandler(boolean gosub, Token label) {
        errorHandlers.add(
                gosub ? new ErrorHandler(subroutine(label), Block.NONE) : new ErrorHandler(null, labels.block(label)));
        return errorHandlers.size();
    }

    /** A block that lets the error handler run and then goes on. */
    int recovery(Position at, int next) {
        int block = flow.add(Block.of(
                List.of(new Stmt.Call(at, ON_ERROR, List.of(), Stmt.Nesting.SAME)), new Terminator.Jump(at, next)));
        recoveries.add(block);
        return block;
    }
}
