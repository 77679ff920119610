package dev.bcl.frontend.ir;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Statements that run in a row. Events and host writes happen only between blocks, or in a call that allows them.
 *
 * @param cost the source tokens that running the block stands for
 * @param recovery the block in which control goes on after a fault here, or {@link #NONE} to pass it to the caller
 */
public record Block(int cost, List<Stmt> statements, Terminator end, int recovery) {
    public static final int NONE = -1;

    public Block {
        statements = List.copyOf(statements);
    }

    /** A block that costs nothing and has no recovery. */
    public static Block of(List<Stmt> statements, Terminator end) {
        return new Block(0, statements, end, NONE);
    }

    public static Block jump(Position at, int target) {
        return of(List.of(), new Terminator.Jump(at, target));
    }

    /** The place where the block begins. */
    public Position at() {
        return statements.isEmpty() ? end.at() : statements.get(0).at();
    }

    /** The statements, then the terminator. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(statements.size() + 1);
        steps.addAll(statements);
        steps.add(end);
        return steps;
    }

    /** The terminator's targets, then the recovery block. */
    public List<Integer> successors() {
        if (recovery == NONE) {
            return end.targets();
        }
        List<Integer> all = new ArrayList<>(end.targets());
        all.add(recovery);
        return all;
    }

    public boolean isCleanUp() {
        return end instanceof Terminator.Rethrow;
    }

    public Block withEnd(Terminator other) {
        return new Block(cost, statements, other, recovery);
    }

    public Block withStatements(List<Stmt> others) {
        return new Block(cost, others, end, recovery);
    }

    public Block withCost(int tokens) {
        return new Block(tokens, statements, end, recovery);
    }

    public Block withRecovery(int block) {
        return new Block(cost, statements, end, block);
    }

    /** The block with each successor replaced. */
    public Block retarget(IntUnaryOperator replace) {
        List<Integer> targets = new ArrayList<>();
        for (int target : end.targets()) {
            targets.add(replace.applyAsInt(target));
        }
        return new Block(
                cost,
                statements,
                end.with(end.operands(), targets),
                recovery == NONE ? NONE : replace.applyAsInt(recovery));
    }

    /** The block with some variables replaced by others. */
    public Block rename(Map<Variable, Variable> names) {
        List<Stmt> renamed = new ArrayList<>();
        for (Stmt statement : statements) {
            List<Expr> operands = Exprs.rename(statement.operands(), names);
            renamed.add(
                    statement instanceof Stmt.Assign assign
                            ? new Stmt.Assign(
                                    assign.at(), names.getOrDefault(assign.target(), assign.target()), operands.get(0))
                            : statement.with(operands));
        }
        return new Block(cost, renamed, end.with(Exprs.rename(end.operands(), names), end.targets()), recovery);
    }

    /** Adds each variable that the block reads or assigns, once for each mention. */
    public void collectMentions(Collection<Variable> into) {
        for (Step step : steps()) {
            Exprs.collectReads(step.operands(), into);
        }
        collectAssigned(into);
    }

    public void collectAssigned(Collection<Variable> into) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Assign assign) {
                into.add(assign.target());
            }
        }
    }

    public List<Stmt.Call> calls() {
        List<Stmt.Call> calls = new ArrayList<>(0);
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Call call) {
                calls.add(call);
            }
        }
        return calls;
    }

    /** The strongest effect of the block's own built-ins and safepoints; procedures that it calls do not count. */
    public Effect effect() {
        Effect strongest = Effect.PURE;
        for (Step step : steps()) {
            strongest = Exprs.stronger(
                    strongest, step instanceof Stmt.Safepoint ? Effect.RUNS_CODE : Exprs.effect(step.operands()));
        }
        return strongest;
    }

    /** Whether anything in the block can fault, taking it that any procedure can. */
    public boolean canFail() {
        for (Step step : steps()) {
            if (step instanceof Stmt.Call) {
                return true;
            }
            for (Expr operand : step.operands()) {
                if (Exprs.canFail(operand)) {
                    return true;
                }
            }
        }
        return false;
    }
}
