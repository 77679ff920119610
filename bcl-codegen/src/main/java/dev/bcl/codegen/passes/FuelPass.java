package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Liveness;
import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.source.Position;
import dev.bcl.runtime.code.SafepointSite;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the cost of each block into a charge against the fuel, and adds the safepoints: on each back edge, every so
 * often in straight code, and at the start of a procedure that calls others or may wait in a loop.
 *
 * <pre>{@code
 * before                          after
 * loop: (cost 5) x = next(x)      loop: fuel -= 5; x = next(x)
 *       if x != 0 goto loop             if x == 0 goto done
 *                                       if fuel <= 0 then safepoint
 *                                       goto loop
 * }</pre>
 */
final class FuelPass {
    /** Loops are numbered through the whole program. */
    private int loopCount;

    Procedure apply(Procedure procedure) {
        List<Block> original = procedure.blocks();
        Draft draft = new Draft(original);
        Loops loops = new Loops(original);
        Liveness liveness = loops.all().isEmpty() ? null : new Liveness(original, loops.graph());
        boolean mayWait = false;
        for (Loop loop : loops.all()) {
            SafepointSite.Kind kind = InductionVariable.bounds(loop, loops, original)
                    ? SafepointSite.Kind.COUNTED
                    : requireNonNull(liveness).at(loop.header()).isEmpty()
                            ? SafepointSite.Kind.OPEN
                            : SafepointSite.Kind.OPEN_WITH_LOCALS;
            mayWait |= kind == SafepointSite.Kind.OPEN;
            int site = SafepointSite.of(kind, loop.nesting(), ++loopCount);
            Position at = original.get(loop.latches().get(0)).end().at();
            int check = draft.add(check(draft, at, site, loop.header()));
            for (int latch : loop.latches()) {
                draft.redirect(latch, loop.header(), check);
            }
        }
        Unrolling unrolling = new Unrolling();
        for (Loop loop : loops.all()) {
            StripMining.apply(draft, loops, loop, original, unrolling);
        }
        checkStraightCode(draft, loops, original);
        checkEntry(draft, loops, original, mayWait);
        draft.blocks().replaceAll(FuelPass::charged);
        return procedure.withBlocks(draft.compact());
    }

    /**
     * Calls can multiply the work without any loop, and the runtime must see a new call of a procedure that may wait.
     * If just one block calls, the check goes there, so that the leaves of a recursion have none.
     */
    private static void checkEntry(Draft draft, Loops loops, List<Block> original, boolean mayWait) {
        List<Integer> callers = new ArrayList<>();
        boolean costs = false;
        for (int index : loops.graph().order()) {
            costs |= original.get(index).cost() > 0;
            if (!original.get(index).calls().isEmpty()) {
                callers.add(index);
            }
        }
        if (costs && (mayWait || !callers.isEmpty())) {
            int only = !mayWait && callers.size() == 1 ? callers.get(0) : 0;
            boolean startsStatement = original.get(only).cost() > 0 && loops.innermost(only) == null;
            checkBefore(draft, startsStatement ? only : 0, SafepointSite.of(SafepointSite.Kind.ENTRY, 0, 0));
        }
    }

    private static void checkStraightCode(Draft draft, Loops loops, List<Block> original) {
        long[] costs = loops.sums(block -> original.get(block).cost());
        int[] unchecked = new int[original.size()];
        for (int index : loops.graph().order()) {
            Block block = original.get(index);
            Loop loop = loops.innermost(index);
            boolean inSmallLoop = loop != null && costs[loop.to()] - costs[loop.from()] <= StripMining.MAX_SMALL_COST;
            if (!inSmallLoop
                    && block.cost() > 0
                    && unchecked[index] + block.cost() > Simplifier.MAX_BLOCK_LENGTH
                    && unchecked[index] > 0) {
                checkBefore(draft, index, SafepointSite.of(SafepointSite.Kind.STRAIGHT, 0, 0));
                unchecked[index] = 0;
            }
            for (int successor : loops.graph().successors(index)) {
                unchecked[successor] = Math.max(unchecked[successor], unchecked[index] + block.cost());
            }
        }
    }

    private static void checkBefore(Draft draft, int index, int site) {
        Block block = draft.get(index);
        draft.set(index, check(draft, block.at(), site, draft.add(block)));
    }

    /** A block that goes on in {@code next}, by way of a safepoint if the fuel has run out. */
    private static Block check(Draft draft, Position at, int site, int next) {
        int safepoint = draft.addStep(at, List.of(new Stmt.Safepoint(at, site)), next);
        return Block.of(
                List.of(),
                new Terminator.Branch(
                        at, Exprs.compare(Relation.AT_MOST, Expr.Register.FUEL, Exprs.ZERO), safepoint, next));
    }

    private static Block charged(Block block) {
        if (block.cost() == 0) {
            return block;
        }
        List<Stmt> statements = new ArrayList<>(block.statements());
        statements.add(0, new Stmt.Charge(block.at(), Exprs.of(block.cost())));
        return new Block(0, statements, block.end(), block.recovery());
    }
}
