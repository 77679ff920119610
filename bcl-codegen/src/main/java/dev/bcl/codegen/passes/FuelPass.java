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
import dev.bcl.runtime.code.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the costs of blocks into charges, and adds the safepoints: on each edge that closes a cycle, every so often in
 * straight code, and at the start of a procedure that calls others or may wait in a loop.
 */
public final class FuelPass {
    /** Loops are numbered through the whole program. */
    private int loopCount;

    public Procedure apply(Procedure procedure) {
        List<Block> original = procedure.blocks();
        Draft draft = new Draft(original);
        Loops loops = new Loops(original);
        Liveness liveness = loops.all().isEmpty() ? null : new Liveness(original, loops.graph());
        boolean checkEntry = false;
        // Outer loops go first, since hoisting moves the edges that leave an inner one.
        for (int i = loops.all().size() - 1; i >= 0; i--) {
            Loop loop = loops.all().get(i);
            Site.Kind kind = Counter.bounds(loop, loops, original)
                    ? Site.Kind.COUNTED
                    : requireNonNull(liveness).at(loop.header()).isEmpty()
                            ? Site.Kind.OPEN
                            : Site.Kind.OPEN_WITH_LOCALS;
            checkEntry |= kind == Site.Kind.OPEN;
            int site = Site.of(kind, loop.nesting(), ++loopCount);
            Position at = original.get(loop.latches().get(0)).end().at();
            if (!Hoisting.apply(draft, loops, loop, original, next -> draft.add(check(draft, at, site, next)))) {
                int check = draft.add(check(draft, at, site, loop.header()));
                for (int latch : loop.latches()) {
                    draft.redirect(latch, loop.header(), check);
                }
            }
        }
        checkStraightCode(draft, loops, original);
        boolean costs = false;
        for (Block block : original) {
            costs |= block.cost() > 0;
            checkEntry |= !block.calls().isEmpty();
        }
        if (costs && checkEntry) {
            checkBefore(draft, 0, Site.of(Site.Kind.ENTRY, 0, 0));
        }
        draft.blocks().replaceAll(FuelPass::charged);
        return procedure.withBlocks(draft.compact());
    }

    private static void checkStraightCode(Draft draft, Loops loops, List<Block> original) {
        long[] costs = loops.sums(block -> original.get(block).cost());
        int[] unchecked = new int[original.size()];
        for (int index : loops.graph().order()) {
            Block block = original.get(index);
            Loop loop = loops.innermost(index);
            boolean inSmallLoop = loop != null && costs[loop.to()] - costs[loop.from()] <= Hoisting.SMALL;
            if (!inSmallLoop
                    && block.cost() > 0
                    && unchecked[index] + block.cost() > Simplifier.LONGEST_BLOCK
                    && unchecked[index] > 0) {
                checkBefore(draft, index, Site.of(Site.Kind.STRAIGHT, 0, 0));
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
