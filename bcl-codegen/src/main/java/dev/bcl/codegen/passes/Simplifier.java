package dev.bcl.codegen.passes;

import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Simplifies the control-flow graph: folds constant branches, skips empty blocks, joins chains of blocks and drops
 * unreachable ones.
 *
 * <pre>{@code
 * before                               after
 * B0: x = 1; if 0 then B2 else B1      B0: x = 1; y = 2; return
 * B1: y = 2; return
 * B2: y = 3; return
 * }</pre>
 */
final class Simplifier {
    /** Safepoints go only between blocks, so this bounds how late an event can be in straight code. */
    static final int MAX_BLOCK_LENGTH = 100;

    private Simplifier() {}

    /** Nothing jumps to the first block of the result. */
    static Procedure apply(Procedure procedure) {
        Draft draft = new Draft(List.of(Block.jump(procedure.blocks().get(0).at(), 1)));
        for (Block block : procedure.blocks()) {
            draft.add(fold(block).retarget(target -> target + 1));
        }
        int[] forward = forwarding(draft);
        draft.blocks().replaceAll(block -> block.retarget(target -> forward[target]));
        Graph graph = Graph.of(draft.blocks());
        boolean[] absorbed = new boolean[graph.size()];
        for (int index : graph.order()) {
            if (!absorbed[index]) {
                draft.set(index, joinChain(draft, graph, index, absorbed));
            }
        }
        return procedure.withBlocks(draft.compact());
    }

    private static Block fold(Block block) {
        if (block.end() instanceof Terminator.Branch branch && branch.condition() instanceof Expr.Int constant) {
            return block.withEnd(new Terminator.Jump(branch.at(), constant.value() != 0 ? branch.yes() : branch.no()));
        }
        return block;
    }

    /** For each block, the first one from there on that does anything. */
    private static int[] forwarding(Draft draft) {
        int[] forward = new int[draft.blocks().size()];
        Arrays.fill(forward, Block.NONE);
        List<Integer> path = new ArrayList<>();
        for (int start = 0; start < forward.length; start++) {
            int at = start;
            path.clear();
            while (forward[at] == Block.NONE) {
                Block block = draft.get(at);
                forward[at] = at;
                if (block.cost() == 0 && block.statements().isEmpty() && block.end() instanceof Terminator.Jump jump) {
                    path.add(at);
                    at = jump.target();
                }
            }
            for (int empty : path) {
                forward[empty] = forward[at];
            }
        }
        return forward;
    }

    private static Block joinChain(Draft draft, Graph graph, int first, boolean[] absorbed) {
        Block last = draft.get(first);
        List<Stmt> statements = new ArrayList<>(last.statements());
        int cost = last.cost();
        boolean timed = seesTime(last);
        while (last.end() instanceof Terminator.Jump jump && graph.predecessors(jump.target()).length == 1) {
            Block next = draft.get(jump.target());
            // A block is charged as it starts, so joining would show an earlier clock read the cost of later
            // statements.
            boolean chargeable = next.cost() == 0 || (!timed && cost + next.cost() <= MAX_BLOCK_LENGTH);
            if (!chargeable || next.recovery() != last.recovery()) {
                break;
            }
            absorbed[jump.target()] = true;
            statements.addAll(next.statements());
            cost += next.cost();
            timed |= seesTime(next);
            last = next;
        }
        return new Block(cost, statements, last.end(), last.recovery());
    }

    static boolean seesTime(Block block) {
        return block.effect().needsFuel() || !block.calls().isEmpty();
    }
}
