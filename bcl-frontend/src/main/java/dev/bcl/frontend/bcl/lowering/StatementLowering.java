package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Expression;
import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns statements into the blocks of one graph. Each statement starts a block, which carries its cost. */
final class StatementLowering {

    private record OpenIf(int otherwise, int end) {}

    private final Edition edition;
    private final Symbols symbols;
    private final Builtins builtins;
    private final Diagnostics diagnostics;
    private final List<Statement> statements;
    private final FlowBuilder flow = new FlowBuilder();
    private final Labels labels;
    private final Routines routines;
    private final ExpressionLowering expressions;
    private final DataLowering data;
    private final LoopLowering loops;
    private final boolean recovers;
    private final Deque<OpenIf> ifs = new ArrayDeque<>();
    private final UnreachableCode unreachable = new UnreachableCode();
    private final Set<String> successors = new LinkedHashSet<>();

    StatementLowering(
            Edition edition, List<Statement> statements, Symbols symbols, Platform platform, Diagnostics diagnostics) {
        this.edition = edition;
        this.statements = statements;
        this.symbols = symbols;
        this.builtins = platform.builtins();
        this.diagnostics = diagnostics;
        boolean handlesErrors = false;
        for (Statement statement : statements) {
            handlesErrors |= statement.form() instanceof Statement.OnError on
                    && on.label().value() != 0;
        }
        recovers = handlesErrors;
        labels = new Labels(edition, statements, flow, diagnostics);
        routines = new Routines(flow, labels, symbols, edition.maxDepth);
        expressions =
                new ExpressionLowering(edition, symbols, builtins, new FeatureCheck(platform, diagnostics), routines);
        data = new DataLowering(edition, symbols, builtins, expressions, flow, recovers);
        loops = new LoopLowering(symbols, flow, routines, expressions, data, diagnostics);
    }

    Routines lower(Position start) {
        int current = flow.begin(start);
        routines.main("main", current);
        Position at = start;
        for (Statement statement : statements) {
            at = statement.first().at();
            unreachable.add(statement, current);
            int firstNew = flow.blocks().size();
            expressions.startStatement();
            try {
                lower(statement, current);
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
            }
            int next = flow.begin(at);
            if (recovers) {
                addRecovery(statement, current, firstNew, next);
            }
            current = next;
        }
        end(at, null);
        loops.reportUnclosed();
        return routines;
    }

    UnreachableCode unreachableCode() {
        return unreachable;
    }

    List<String> successors() {
        return List.copyOf(successors);
    }

    /** After an error the program goes on behind the statement; for IF and FOR, behind all that they govern. */
    private void addRecovery(Statement statement, int first, int firstNew, int next) {
        int resumeAt = next;
        if (statement.form() instanceof Statement.If) {
            resumeAt = ifs.getFirst().end;
        } else if (statement.form() instanceof Statement.For) {
            resumeAt = loops.exit();
        }
        int recovery = Block.NONE;
        for (int index = first; index < next; index = index == first ? firstNew : index + 1) {
            Block block = flow.blocks().get(index);
            if (block.canFail()) {
                recovery = recovery != Block.NONE
                        ? recovery
                        : routines.recovery(statement.first().at(), resumeAt);
                flow.blocks().set(index, block.withRecovery(recovery));
            }
        }
    }

    private void lower(Statement statement, int block) {
        Statement.Form form = statement.form();
        Position at = statement.first().at();
        if (form instanceof Statement.Label label) {
            flow.begin(labels.block(label.number()), at);
            return;
        }
        if (form instanceof Statement.Dim dim) {
            checkFunctionLabels(dim);
            return;
        }
        if (form instanceof Statement.EndIf) {
            endIf(at);
            return;
        }
        flow.charge(statement.cost());
        if (form instanceof Statement.Assignment assignment) {
            data.assignment(assignment.target(), assignment.value());
        } else if (form instanceof Statement.Command command) {
            data.command(command);
        } else if (form instanceof Statement.Invocation invocation) {
            invoke(invocation.call());
        } else if (form instanceof Statement.Print print) {
            data.print(at, print);
        } else if (form instanceof Statement.Input input) {
            data.input(at, input);
        } else if (form instanceof Statement.Local local) {
            declareLocals(local, block);
        } else if (form instanceof Statement.If test) {
            ifThen(at, test.condition());
        } else if (form instanceof Statement.Else) {
            otherwise(at);
        } else if (form instanceof Statement.For loop) {
            loops.forTo(statement.first(), loop);
        } else if (form instanceof Statement.Next next) {
            loops.next(statement.first(), next.counter());
        } else if (form instanceof Statement.Jump jump) {
            jump(at, jump);
        } else if (form instanceof Statement.Return back) {
            returnStatement(at, back.label());
        } else if (form instanceof Statement.End end) {
            end(at, end.next());
        } else if (form instanceof Statement.OnEvent on) {
            int entry = on.label().value() == 0 ? -1 : routines.eventEntry(on.label());
            data.evaluate(at, builtins.call(".on", Exprs.of(on.event()), Exprs.of(entry)));
        } else {
            onError(at, (Statement.OnError) form);
        }
    }

    private void checkFunctionLabels(Statement.Dim dim) {
        for (Statement.Declaration declaration : dim.declarations()) {
            if (declaration.label() != null) {
                labels.block(declaration.label());
            }
        }
    }

    private void invoke(Expression.Apply call) {
        Expr result = expressions.apply(call);
        if (result instanceof Expr.Element) {
            throw call.token()
                    .error(
                            BclErrors.MISSING_EQUALS,
                            "expected '=' and a value for this element of "
                                    + call.token().written());
        }
        if (!(result instanceof Expr.Load)) {
            data.evaluate(call.token().at(), result);
        }
    }

    private void declareLocals(Statement.Local local, int block) {
        List<Variable> variables = new ArrayList<>();
        for (Token name : local.names()) {
            Variable variable = symbols.use(name).write();
            if (variable.type().isArray()) {
                throw name.error(BclErrors.DIM_TYPE, name.written() + " is an array, and cannot be LOCAL");
            }
            variables.add(variable);
        }
        routines.locals.put(block, variables);
    }

    private void ifThen(Position at, @Nullable Expression condition) {
        OpenIf open = new OpenIf(flow.reserve(at), flow.reserve(at));
        ifs.push(open);
        if (ifs.size() > SizeLimits.MAX_DEPTH) {
            throw diagnostics.limit(at, SizeLimits.tooDeep("IF blocks"));
        }
        if (condition != null) {
            Expr holds = expressions.condition(condition);
            int then = flow.reserve(at);
            flow.end(new Terminator.Branch(at, holds, then, open.otherwise));
            flow.begin(then, at);
        }
    }

    private void otherwise(Position at) {
        OpenIf open = ifs.pop();
        flow.end(new Terminator.Jump(at, open.end));
        flow.begin(open.otherwise, at);
        ifs.push(new OpenIf(Block.NONE, open.end));
    }

    private void endIf(Position at) {
        OpenIf open = ifs.pop();
        if (open.otherwise != Block.NONE) {
            flow.begin(open.otherwise, at);
        }
        flow.begin(open.end, at);
    }

    private void jump(Position at, Statement.Jump jump) {
        if (jump.selector() == null && jump.gosub()) {
            routines.callSubroutine(jump.labels().get(0), at);
            return;
        }
        if (jump.selector() == null) {
            flow.end(new Terminator.Jump(at, labels.block(jump.labels().get(0))));
            return;
        }
        Expr selector = expressions.integer(jump.selector());
        List<Integer> cases = new ArrayList<>();
        for (Token label : jump.labels()) {
            cases.add(jump.gosub() ? flow.reserve(at) : labels.block(label));
        }
        int after = flow.reserve(at);
        flow.end(new Terminator.Switch(at, selector, 1, cases, after));
        for (int i = 0; jump.gosub() && i < cases.size(); i++) {
            flow.begin(cases.get(i), at);
            routines.callSubroutine(jump.labels().get(i), at);
            flow.end(new Terminator.Jump(at, after));
        }
        flow.begin(after, at);
    }

    private void returnStatement(Position at, @Nullable Token label) {
        int stray = flow.add(Block.of(
                List.of(new Stmt.Evaluate(at, builtins.call(".returnWithoutGosub"))), new Terminator.Unreachable(at)));
        int back = flow.reserve(at);
        routines.returnTests.add(flow.end(new Terminator.Branch(at, Expr.Register.DEPTH, back, stray)));
        flow.begin(back, at);
        if (label != null) {
            int target = labels.block(label);
            flow.emit(new Stmt.Assign(at, routines.resume, Exprs.of(target + 1)));
            routines.returnsTo.put(back, target);
        }
        flow.end(new Terminator.Return(at));
    }

    private void end(Position at, @Nullable Expression named) {
        Expr next = new Expr.Text("");
        if (named != null) {
            next = expressions.text(named);
        } else if (symbols.mentions("_CMD_$")) {
            next = builtins.call(".text", Exprs.load(symbols.system("_CMD_$", at)));
        }
        if (next instanceof Expr.Text name && !name.value().isEmpty()) {
            successors.add(name.value());
        }
        data.evaluate(at, builtins.call(".end", next));
        flow.end(new Terminator.Unreachable(at));
    }

    private void onError(Position at, Statement.OnError on) {
        if (!on.gosub() && edition == Edition.CURRENT) {
            diagnostics.warning(
                    at,
                    "ON ERROR GOTO belongs to the 2004 edition; if the program is that old, use --dialect bcl-2004");
        }
        int handler = on.label().value() == 0 ? 0 : routines.addErrorHandler(on.gosub(), on.label());
        flow.emit(new Stmt.Assign(at, routines.errorHandler, Exprs.of(handler)));
    }
}
