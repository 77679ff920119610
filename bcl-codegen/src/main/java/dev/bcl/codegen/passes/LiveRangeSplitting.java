package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Liveness;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Splits the live ranges of a loop's numeric locals at each of its safepoints. No register survives a call, and the JIT
 * tends to keep a value that must survive one on the stack throughout the loop, however seldom the call is made.
 * Subtracting a field that is always zero makes a new value, which the JIT cannot fold away.
 *
 * <pre>{@code
 * before                 after
 * if fuel <= 0 then      if fuel <= 0 then
 *     safepoint              i = i - zero; safepoint; i = i - zero
 * }</pre>
 */
final class LiveRangeSplitting {
    private static final int MAX_LOCALS = 12;

    /** How much one procedure may grow. With the largest region and its loads and stores, that still fits into one method. */
    private static final int MAX_GROWTH = 700;

    private final Map<Type, Variable> zeros =
            Map.of(Type.INT, Variable.scratch("zero", Type.INT), Type.FLOAT, Variable.scratch("zero", Type.FLOAT));

    Procedure apply(Procedure procedure) {
        List<Block> blocks = new ArrayList<>(procedure.blocks());
        Loops loops = new Loops(blocks);
        if (loops.all().isEmpty()) {
            return procedure;
        }
        Liveness liveness = new Liveness(blocks, loops.graph());
        int growth = 0;
        for (int index : deepestFirst(loops, blocks)) {
            Block block = blocks.get(index);
            if (liveness.at(index).size() > MAX_LOCALS) {
                continue;
            }
            List<Stmt> renewals = new ArrayList<>();
            for (Variable local : liveness.at(index)) {
                Variable zero = zeros.get(local.type());
                if (zero != null) {
                    renewals.add(new Stmt.Assign(
                            block.at(), local, Exprs.binary(BinaryOp.SUBTRACT, Exprs.load(local), Exprs.load(zero))));
                }
            }
            List<Stmt> statements = new ArrayList<>(renewals);
            statements.addAll(block.statements());
            statements.addAll(renewals);
            growth += Weights.of(block.withStatements(statements)) - Weights.of(block);
            if (growth <= MAX_GROWTH) {
                blocks.set(index, block.withStatements(statements));
            }
        }
        return procedure.withBlocks(blocks);
    }

    /** The safepoints in loops. */
    private static List<Integer> deepestFirst(Loops loops, List<Block> blocks) {
        List<Integer> safepoints = new ArrayList<>();
        for (int index : loops.layout()) {
            if (loops.innermost(index) != null && ScalarPromotion.isSafepoint(blocks.get(index))) {
                safepoints.add(index);
            }
        }
        safepoints.sort(Comparator.comparingInt(
                index -> -requireNonNull(loops.innermost(index)).nesting()));
        return safepoints;
    }
}
