package dev.bcl.codegen.passes;

import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Step;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Breaks up blocks, statements and switches that are too large to be packed into methods as they are. */
final class BlockBreaker {
    /** A case takes four bytes, and may need a way out of its method besides. */
    private static final int CASE_WEIGHT = 24;

    private final Draft draft;
    private final int limit;
    private final Map<String, Variable> temporaries = new HashMap<>();

    private BlockBreaker(List<Block> blocks, int limit) {
        this.draft = new Draft(blocks);
        this.limit = limit;
    }

    /** The same code in blocks that weigh about {@code limit} at most. */
    static List<Block> apply(List<Block> blocks, int limit) {
        BlockBreaker breaker = new BlockBreaker(blocks, limit);
        for (int i = 0; i < breaker.draft.blocks().size(); i++) {
            breaker.breakSwitch(i);
        }
        for (int i = breaker.draft.blocks().size() - 1; i >= 0; i--) {
            if (Weights.of(breaker.draft.get(i)) > limit
                    && !breaker.draft.get(i).isCleanUp()) {
                breaker.breakStatements(i);
            }
        }
        return breaker.draft.blocks();
    }

    /** Halves a switch until its pieces are small. The halves are new blocks, which are looked at in their turn. */
    private void breakSwitch(int index) {
        Block block = draft.get(index);
        if (!(block.end() instanceof Terminator.Switch choice)
                || choice.cases().size() <= Math.max(2, limit / CASE_WEIGHT)) {
            return;
        }
        List<Stmt> statements = new ArrayList<>(block.statements());
        Expr value = choice.value() instanceof Expr.Load
                ? choice.value()
                : flatten(choice.value(), 0, choice.at(), statements);
        int half = choice.cases().size() / 2;
        int middle = choice.low() + half;
        List<Integer> cases = choice.cases();
        int lower = draft.add(Block.of(
                List.of(),
                new Terminator.Switch(choice.at(), value, choice.low(), cases.subList(0, half), choice.otherwise())));
        int upper = draft.add(Block.of(
                List.of(),
                new Terminator.Switch(
                        choice.at(), value, middle, cases.subList(half, cases.size()), choice.otherwise())));
        draft.set(
                index,
                block.withStatements(statements)
                        .withEnd(new Terminator.Branch(
                                choice.at(), Exprs.compare(Relation.LESS, value, Exprs.of(middle)), lower, upper)));
    }

    private void breakStatements(int index) {
        Block block = draft.get(index);
        List<Stmt> flat = new ArrayList<>();
        for (Stmt statement : block.statements()) {
            flat.add(statement.with(smallOperands(statement, flat)));
        }
        Terminator end =
                block.end().with(smallOperands(block.end(), flat), block.end().targets());
        int to = flat.size();
        int weight = Weights.of(end);
        for (int from = to; from > 0; from--) {
            weight += Weights.of(flat.get(from - 1));
            if (weight > limit) {
                end = new Terminator.Jump(
                        end.at(), draft.add(new Block(0, flat.subList(from, to), end, block.recovery())));
                to = from;
                weight = Weights.of(flat.get(from - 1));
            }
        }
        draft.set(index, new Block(block.cost(), flat.subList(0, to), end, block.recovery()));
    }

    private List<Expr> smallOperands(Step step, List<Stmt> out) {
        if (Weights.of(step) <= limit / 2) {
            return step.operands();
        }
        if (step instanceof Stmt.Evaluate evaluate) {
            return List.of(evaluate.value().with(flatten(evaluate.value().operands(), 0, step.at(), out)));
        }
        return flatten(step.operands(), 0, step.at(), out);
    }

    /** Evaluates into temporaries, one operation to a statement. A temporary is reused at the same expression depth. */
    private List<Expr> flatten(List<Expr> exprs, int depth, Position at, List<Stmt> out) {
        List<Expr> values = new ArrayList<>();
        for (Expr expr : exprs) {
            values.add(flatten(expr, depth + values.size(), at, out));
        }
        return values;
    }

    private Expr flatten(Expr expr, int depth, Position at, List<Stmt> out) {
        if (Exprs.isConstant(expr)) {
            return expr;
        }
        Expr value = expr.with(flatten(expr.operands(), depth, at, out));
        Variable temporary = temporaries.computeIfAbsent(
                "stack" + depth + "_" + value.type(), name -> Variable.local(name, value.type()));
        out.add(new Stmt.Assign(at, temporary, value));
        return Exprs.load(temporary);
    }
}
