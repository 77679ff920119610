package dev.bcl.codegen.passes;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives both arms of an IF the mean of their costs, where each is one assignment that calls nothing. Counting which of
 * them ran would take longer than running it. This is the only pass that changes a token count.
 *
 * <pre>{@code
 * before                                 after
 * if c then x = 1          (cost 3)      if c then x = 1          (cost 4)
 *      else x = y + z      (cost 5)           else x = y + z      (cost 4)
 * }</pre>
 */
final class EvenArms {
    /** The most tokens by which the arms may differ. */
    private static final int MAX_DIFFERENCE = 10;

    /** The block that holds an arm's statement, the tokens of the whole arm, and where it leads. */
    private record Arm(int block, int cost, int join) {}

    private EvenArms() {}

    static Procedure apply(Procedure procedure) {
        List<Block> blocks = new ArrayList<>(procedure.blocks());
        int[] entrances = new int[blocks.size()];
        for (Block block : blocks) {
            for (int target : block.end().targets()) {
                entrances[target]++;
            }
        }
        for (Block block : procedure.blocks()) {
            if (block.end() instanceof Terminator.Branch branch) {
                Arm yes = arm(blocks, entrances, branch.yes());
                Arm no = arm(blocks, entrances, branch.no());
                if (yes != null
                        && no != null
                        && yes.join == no.join
                        && Math.abs(yes.cost - no.cost) <= MAX_DIFFERENCE) {
                    even(blocks, yes, (yes.cost + no.cost + 1) / 2);
                    even(blocks, no, (yes.cost + no.cost + 1) / 2);
                }
            }
        }
        return procedure.withBlocks(blocks);
    }

    private static void even(List<Block> blocks, Arm arm, int mean) {
        Block block = blocks.get(arm.block);
        // Probes and safepoints tell the start of a statement by its cost, so that must stay above zero.
        blocks.set(arm.block, block.withCost(Math.max(1, block.cost() + mean - arm.cost)));
    }

    private static @Nullable Arm arm(List<Block> blocks, int[] entrances, int first) {
        int holder = Block.NONE;
        int cost = 0;
        int index = first;
        for (;
                index != 0 && entrances[index] == 1;
                index = blocks.get(index).end().targets().get(0)) {
            Block block = blocks.get(index);
            if (!(block.end() instanceof Terminator.Jump)) {
                return null;
            }
            for (Stmt statement : block.statements()) {
                if (holder != Block.NONE
                        || block.cost() == 0
                        || statement instanceof Stmt.Call
                        || Exprs.invokes(statement.operands())) {
                    return null;
                }
                holder = index;
            }
            cost += block.cost();
        }
        return holder == Block.NONE ? null : new Arm(holder, cost, index);
    }
}
