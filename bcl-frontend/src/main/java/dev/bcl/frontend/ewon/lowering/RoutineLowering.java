package dev.bcl.frontend.ewon.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.ewon.syntax.Statement.Kind;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers the statements of the main code, of a function or of a string. Each statement is a block of its own. */
final class RoutineLowering {
    private static final class OpenIf {
        final int end;
        int otherwise;

        OpenIf(int otherwise, int end) {
            this.otherwise = otherwise;
            this.end = end;
        }
    }

    final Scope scope;
    final Jumps jumps;
    final ExpressionLowering expressions;
    private final Compilation compilation;
    private final Builtins builtins;
    private final FlowBuilder flow;
    private final ForLoops loops;
    private final Deque<OpenIf> ifs = new ArrayDeque<>();
    private final Set<String> placed = new HashSet<>();

    RoutineLowering(Scope scope, Compilation compilation) {
        this.scope = scope;
        this.compilation = compilation;
        this.builtins = compilation.builtins;
        this.flow = scope.flow;
        this.expressions = new ExpressionLowering(scope, compilation);
        this.jumps = new Jumps(scope, compilation, expressions);
        this.loops = new ForLoops(scope, compilation, expressions);
    }

    /** Gives each label its block, so that jumps can go forward. */
    void declareLabels(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement.kind() == Kind.LABEL
                    && jumps.labels.putIfAbsent(statement.token().key(), flow.reserve(statement.at())) != null) {
                compilation.reportStructure(new SyntaxError(
                        statement.at(),
                        EwonErrors.DUPLICATE_LABEL,
                        "there is already a label " + statement.token().text()));
            }
        }
    }

    /** Lowers statements that end as if an END, or a function's RETURN, stood behind them, and gives their first block. */
    int lower(List<Statement> statements) {
        return lower(statements, false);
    }

    /** The same, but with {@code returns} they end by returning, as an expression does to its VAL. */
    int lower(List<Statement> statements, boolean returns) {
        int first = flow.begin(scope.at);
        compilation.actions.forget();
        for (Statement statement : IfBlocks.close(statements)) {
            scope.at = statement.at();
            switch (statement.kind()) {
                case LABEL -> {
                    if (placed.add(statement.token().key())) {
                        flow.begin(
                                requireNonNull(
                                        jumps.labels.get(statement.token().key())),
                                scope.at);
                    }
                }
                case ELSE, END_IF -> closeBranch(statement.kind() == Kind.END_IF);
                default -> guarded(statement);
            }
        }
        flow.charge(1);
        flow.end(returns ? new Terminator.Return(scope.at) : scope.isFunction ? jumps.goBack() : jumps.end());
        return first;
    }

    private void closeBranch(boolean last) {
        OpenIf open = ifs.element();
        compilation.actions.forget();
        flow.end(new Terminator.Jump(scope.at, open.end));
        if (open.otherwise != Block.NONE) {
            flow.begin(open.otherwise, scope.at);
            open.otherwise = Block.NONE;
        }
        if (last) {
            flow.begin(ifs.pop().end, scope.at);
        }
    }

    /**
     * Lowers a statement, or if it has a syntax error, code that raises that error. Under RESUMENEXT, a fault goes on
     * with the next statement or behind the IF.
     */
    private void guarded(Statement statement) {
        int next = flow.reserve(scope.at);
        int resumeAt = next;
        if (statement.kind() == Kind.IF || statement.kind() == Kind.SHORT_IF) {
            ifs.push(new OpenIf(flow.reserve(scope.at), flow.reserve(scope.at)));
            resumeAt = ifs.element().end;
        }
        flow.charge(statement.cost());
        Terminator end;
        try {
            end = statement(statement, next);
        } catch (SyntaxError error) {
            compilation.report(error);
            scope.evaluate(builtins.call(
                    ".fail", Exprs.of(EwonErrors.raisedFor(error.number())), new Expr.Text(error.reason())));
            end = new Terminator.Unreachable(scope.at);
        }
        int ended = flow.end(end);
        Block block = flow.blocks().get(ended);
        if (compilation.resumable && block.canFail()) {
            int recovery = flow.add(Block.of(
                    List.of(new Stmt.Evaluate(scope.at, builtins.call(".resume"))),
                    new Terminator.Jump(scope.at, resumeAt)));
            flow.blocks().set(ended, block.withRecovery(recovery));
        }
        flow.begin(next, scope.at);
    }

    private Terminator statement(Statement statement, int next) {
        List<Node> parts = statement.parts();
        switch (statement.kind()) {
            case IF, SHORT_IF -> {
                compilation.actions.forget();
                Expr condition = compilation.typing.condition(
                        expressions.value(parts.get(0)), parts.get(0).token().at());
                return new Terminator.Branch(scope.at, condition, next, ifs.element().otherwise);
            }
            case NEXT -> {
                return loops.next(statement, next);
            }
            case GOTO, RETURN, END -> {
                compilation.actions.forget();
                return statement.kind() == Kind.GOTO
                        ? jumps.goTo(parts.get(0))
                        : statement.kind() == Kind.END ? jumps.end() : jumps.goBack();
            }
            case GOSUB -> jumps.goSub(parts.get(0));
            case FOR -> loops.begin(parts, next);
            case ASSIGN -> expressions.assign(parts.get(0), parts.get(1));
            case DO -> {
                if (parts.get(0).token().key().equals("CLEAR")) {
                    scope.evaluate(builtins.call(".releaseGlobals"));
                }
                scope.evaluate(expressions.any(parts.get(0)));
            }
            case DIM ->
                parts.forEach(array -> expressions.places.dimension(array.token(), expressions.subscripts(array)));
            case PRINT, PRINT_PART -> print(parts, statement.kind() == Kind.PRINT);
            case PUT, PUT_PART -> put(parts, statement.kind() == Kind.PUT);
            case INVALID -> throw requireNonNull(statement.error());
            default ->
                throw new SyntaxError(
                        scope.at,
                        EwonErrors.SYNTAX,
                        statement.kind() == Kind.FUNCTION
                                ? "a function cannot be defined in a string"
                                : "ENDFN without FUNCTION");
        }
        return new Terminator.Jump(scope.at, next);
    }

    private void print(List<Node> items, boolean endsLine) {
        Expr channel = scope.keep(expressions.value(items.get(0), Type.INT));
        for (Node item : items.subList(1, items.size())) {
            scope.evaluate(builtins.call(".print", channel, expressions.value(item, Type.OBJECT)));
        }
        if (endsLine) {
            scope.evaluate(builtins.call(".printLine", channel));
        }
    }

    private void put(List<Node> parts, boolean endsLine) {
        Expr file = scope.keep(expressions.value(parts.get(0), Type.INT));
        if (parts.size() == 1) {
            throw new SyntaxError(scope.at, EwonErrors.NO_EXPRESSION, "PUT needs something to write");
        }
        for (int i = 1; i < parts.size(); i++) {
            Expr last = endsLine && i == parts.size() - 1 ? Exprs.ONE : Exprs.ZERO;
            scope.evaluate(builtins.call(".put", file, expressions.value(parts.get(i), Type.OBJECT), last));
        }
    }
}
