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
 * A counted loop whose laps are known when it is compiled.
 *
 * @param before the one block that leads into it
 * @param start the counter in the first lap
 * @param laps how many it makes, unless it is left early
 */
record TripCount(int before, int start, int laps) {
    /** Null unless the counter starts from a constant and meets a constant bound within some laps. */
    static @Nullable TripCount of(InductionVariable counter, Loop loop, Loops loops, List<Block> blocks, int mostLaps) {
        int[] predecessors = loops.graph().predecessors(loop.header());
        if (predecessors.length != 2 || !(counter.bound() instanceof Expr.Int bound)) {
            return null;
        }
        int before = predecessors[loops.contains(loop, predecessors[0]) ? 1 : 0];
        if (!(valueAfter(blocks.get(before), counter.variable()) instanceof Expr.Int start)) {
            return null;
        }
        for (int laps = 1; laps <= mostLaps; laps++) {
            long value = start.value() + (long) laps * counter.step();
            if (value != (int) value) {
                break;
            }
            if (!counter.relation().holds((int) value, bound.value())) {
                return new TripCount(before, start.value(), laps);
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
     * A block of the loop without the wrapping of narrow counters that cannot get that far, such as an 8-bit index that
     * starts at 0. The JIT then knows them for counters.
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

    /** Whether an assignment is {@code v = (v + step) & mask}, and stays within the mask if it runs in every lap. */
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
                && first.value() + (long) laps * step.value() <= mask.value();
    }
}
