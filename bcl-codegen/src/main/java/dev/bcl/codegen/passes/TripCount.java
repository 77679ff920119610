package dev.bcl.codegen.passes;

import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The number of iterations of a counted loop, where it is known at compile time.
 *
 * @param before the one block that leads into the loop
 * @param start the counter's value in the first iteration
 * @param iterations how many there are, unless the loop is left early
 */
record TripCount(int before, int start, int iterations) {
    /** Null unless the counter starts from a constant and meets a constant bound within {@code maxIterations}. */
    static @Nullable TripCount of(
            InductionVariable counter, Loop loop, Loops loops, List<Block> blocks, int maxIterations) {
        int[] predecessors = loops.graph().predecessors(loop.header());
        if (predecessors.length != 2 || !(counter.bound() instanceof Expr.Int bound)) {
            return null;
        }
        int before = predecessors[loops.contains(loop, predecessors[0]) ? 1 : 0];
        if (!(valueAfter(blocks.get(before), counter.variable()) instanceof Expr.Int start)) {
            return null;
        }
        for (int iterations = 1; iterations <= maxIterations; iterations++) {
            long value = start.value() + (long) iterations * counter.step();
            if (value != (int) value) {
                break;
            }
            if (!counter.relation().holds((int) value, bound.value())) {
                return new TripCount(before, start.value(), iterations);
            }
        }
        return null;
    }

    /** What a block assigns to a variable last, if nothing else can change that before it ends. */
    static @Nullable Expr valueAfter(Block block, Variable variable) {
        if (block.recovery() != Block.NONE
                || !block.calls().isEmpty()
                || block.effect().exposesGlobals()) {
            return null;
        }
        Expr value = null;
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Assign assign && assign.target() == variable) {
                value = assign.value();
            }
        }
        return value;
    }

    /**
     * Drops the masks from narrow counters that cannot overflow in this many iterations, so that the JIT recognises them
     * as induction variables: {@code i = (i + 1) & 255} becomes {@code i = i + 1} if {@code i} starts at 0 and runs 16 times.
     *
     * @param assigned each variable that the loop assigns, once for each assignment
     */
    Block withoutWrapping(Block block, List<Block> blocks, List<Variable> assigned) {
        List<Stmt> statements = new ArrayList<>();
        for (Stmt statement : block.statements()) {
            boolean needless = statement instanceof Stmt.Assign assign
                    && Collections.frequency(assigned, assign.target()) == 1
                    && cannotWrap(assign, blocks.get(before));
            statements.add(
                    needless
                            ? statement.with(
                                    statement.operands().get(0).operands().subList(0, 1))
                            : statement);
        }
        return block.withStatements(statements);
    }

    /** Whether an assignment is {@code v = (v + step) & mask}, and stays within the mask if it runs in every iteration. */
    private boolean cannotWrap(Stmt.Assign assign, Block entrance) {
        if (!(assign.value() instanceof Expr.Binary masked
                && masked.op() == BinaryOp.AND
                && masked.right() instanceof Expr.Int mask)) {
            return false;
        }
        boolean lowBits = (mask.value() & (mask.value() + 1)) == 0;
        return lowBits
                && InductionVariable.stepOf(assign.target(), masked.left()) instanceof Expr.Int step
                && valueAfter(entrance, assign.target()) instanceof Expr.Int first
                && Math.min(first.value(), step.value()) >= 0
                && first.value() + (long) iterations * step.value() <= mask.value();
    }
}
