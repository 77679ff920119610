package dev.bcl.codegen.passes;

import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Terminator;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies the test at the top of a loop to its bottom, which is where {@link InductionVariable} looks for it.
 *
 * <pre>{@code
 * before                         after
 * top:  if i >= n goto done      top:  if i >= n goto done
 *       body; i = i + 1          loop: body; i = i + 1
 *       goto top                       if i < n goto loop
 * }</pre>
 */
final class LoopRotation {
    private static final int MAX_TEST_WEIGHT = 100;

    private LoopRotation() {}

    static Procedure apply(Procedure procedure) {
        List<Block> blocks = new ArrayList<>(procedure.blocks());
        Loops loops = new Loops(blocks);
        for (Loop loop : loops.all()) {
            Block header = blocks.get(loop.header());
            int index = loop.latches().get(0);
            Block latch = blocks.get(index);
            if (loop.latches().size() == 1
                    && loop.children().isEmpty()
                    && header.statements().isEmpty()
                    && header.end() instanceof Terminator.Branch test
                    && loops.contains(loop, test.yes()) != loops.contains(loop, test.no())
                    && Weights.of(header) <= MAX_TEST_WEIGHT
                    && latch.end() instanceof Terminator.Jump
                    && !latch.statements().isEmpty()
                    && latch.recovery() == header.recovery()
                    && !Simplifier.seesTime(latch)) {
                blocks.set(index, latch.withCost(latch.cost() + header.cost()).withEnd(test));
            }
        }
        return procedure.withBlocks(blocks);
    }
}
