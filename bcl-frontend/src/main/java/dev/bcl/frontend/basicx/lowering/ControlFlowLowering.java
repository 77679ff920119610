package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.basicx.syntax.Statement;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers a procedure's If, Select, loops and jumps, and hands other statements to {@link StatementLowering}. */
final class ControlFlowLowering {
    private final Routine routine;
    private final ExpressionLowering expressions;
    private final StatementLowering statements;
    private final Diagnostics diagnostics;
    private final CodeBuilder code;

    /** Where each Exit leads, by the word that follows it. */
    private final Map<String, Integer> exits = new HashMap<>();

    private final Map<String, Integer> labels = new HashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final List<Token> jumps = new ArrayList<>();

    ControlFlowLowering(
            Routine routine,
            ExpressionLowering expressions,
            StatementLowering statements,
            int exit,
            Diagnostics diagnostics) {
        this.routine = routine;
        this.expressions = expressions;
        this.statements = statements;
        this.diagnostics = diagnostics;
        code = expressions.code;
        exits.put(routine.result == null ? "sub" : "function", exit);
    }

    void lower() {
        block(routine.source.body());
        for (Token label : jumps) {
            if (!placed.contains(label.key())) {
                diagnostics.error(
                        label.at(),
                        routine.name() + " has no label " + label.text() + Spelling.suggest(label.text(), placed));
            }
        }
    }

    private void block(List<Statement.Costed> body) {
        for (Statement.Costed costed : body) {
            start(costed.at(), costed.tokens());
            try {
                statement(costed.statement());
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
            }
        }
    }

    private void start(Position at, int tokens) {
        code.statement(at, tokens);
        routine.tokens += tokens;
    }

    private void statement(Statement statement) {
        if (statement instanceof Statement.If conditional) {
            ifStatement(conditional);
        } else if (statement instanceof Statement.Do loop) {
            routine.mayWait = true;
            doLoop(loop);
        } else if (statement instanceof Statement.For loop) {
            routine.hasForLoop = true;
            forLoop(loop);
        } else if (statement instanceof Statement.Select select) {
            select(select);
        } else if (statement instanceof Statement.Exit exit) {
            Integer target = exits.get(exit.what().key());
            if (target == null) {
                throw exit.what()
                        .error("Exit " + exit.what().text() + " stands in no "
                                + exit.what().text());
            }
            code.jump(target);
        } else if (statement instanceof Statement.GoTo jump) {
            routine.mayWait = true;
            jumps.add(jump.label());
            code.jump(label(jump.label()));
        } else if (statement instanceof Statement.Label label) {
            if (!placed.add(label.name().key())) {
                throw label.name().error("the label " + label.name().text() + " is already in " + routine.name());
            }
            code.begin(label(label.name()));
        } else {
            statements.lower(statement, diagnostics);
        }
    }

    private int label(Token name) {
        if (!labels.containsKey(name.key())) {
            labels.put(name.key(), code.reserve());
        }
        return requireNonNull(labels.get(name.key()));
    }

    private Expr test(Statement.Test test) {
        start(test.at(), test.tokens());
        try {
            Expr holds = expressions.value(test.condition(), Kind.BOOLEAN).expr();
            return test.negated() ? Exprs.not(holds) : holds;
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
            return Exprs.ONE;
        }
    }

    private void ifStatement(Statement.If conditional) {
        int after = code.reserve();
        for (Statement.Arm arm : conditional.arms()) {
            int next = code.reserve();
            code.goOnIf(test(arm.test()), next);
            block(arm.body());
            code.jump(after);
            code.begin(next);
        }
        block(conditional.otherwise());
        code.begin(after);
    }

    private void doLoop(Statement.Do loop) {
        int top = code.reserve();
        int after = code.reserve();
        code.begin(top);
        if (loop.before() != null) {
            code.goOnIf(test(loop.before()), after);
        }
        loopBody("do", after, loop.body());
        if (loop.after() != null) {
            code.branch(test(loop.after()), top, after);
        } else {
            start(loop.end(), 1);
            code.jump(top);
        }
        code.begin(after);
    }

    private void loopBody(String word, int after, List<Statement.Costed> body) {
        Integer outer = exits.put(word, after);
        block(body);
        if (outer == null) {
            exits.remove(word);
        } else {
            exits.put(word, outer);
        }
    }

    private void forLoop(Statement.For loop) {
        int top = code.reserve();
        int after = code.reserve();
        ForLoop counting = null;
        try {
            counting = new ForLoop(loop, expressions);
            counting.enter(top, after);
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
        }
        code.begin(top);
        loopBody("for", after, loop.body());
        start(loop.end(), ForLoop.STEP_TOKENS);
        if (counting != null) {
            counting.step(top, after);
        }
        code.begin(after);
    }

    private void select(Statement.Select select) {
        Value subject = null;
        try {
            Value value = expressions.value(select.value());
            subject = value.with(code.keep(value.expr()));
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
        }
        int after = code.reserve();
        for (Statement.Case each : select.cases()) {
            int body = code.reserve();
            int next = code.reserve();
            for (Statement.Match match : subject == null ? List.<Statement.Match>of() : each.matches()) {
                start(each.at(), 2);
                try {
                    code.branch(matches(requireNonNull(subject), match), body, next);
                } catch (SyntaxError error) {
                    error.reportTo(diagnostics);
                }
                code.begin(next);
                next = code.reserve();
            }
            code.jump(each.matches().isEmpty() ? body : next);
            code.begin(body);
            block(each.body());
            code.jump(after);
            code.begin(next);
        }
        code.begin(after);
    }

    private Expr matches(Value subject, Statement.Match match) {
        Operators operators = expressions.operators;
        if (match.high() == null) {
            return operators
                    .binary(match.relation(), subject, expressions.value(match.value()))
                    .expr();
        }
        List<Value> range = expressions.values(List.of(match.value(), match.high()));
        return Exprs.binary(
                BinaryOp.AND,
                operators.compare(Relation.AT_LEAST, match.relation(), subject, range.get(0)),
                operators.compare(Relation.AT_MOST, match.relation(), subject, range.get(1)));
    }
}
