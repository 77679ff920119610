package dev.bcl.codegen.passes;

import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The blocks of a procedure while a pass edits them. */
final class Draft {
    private final List<Block> blocks;

    Draft(List<Block> blocks) {
        this.blocks = new ArrayList<>(blocks);
    }

    List<Block> blocks() {
        return blocks;
    }

    Block get(int index) {
        return blocks.get(index);
    }

    void set(int index, Block block) {
        blocks.set(index, block);
    }

    int add(Block block) {
        blocks.add(block);
        return blocks.size() - 1;
    }

    /** Adds a block that runs some statements and goes on in another. */
    int addStep(Position at, List<Stmt> statements, int next) {
        return add(Block.of(statements, new Terminator.Jump(at, next)));
    }

    /** Adds a block with what follows a statement of another, whose cost stays where it is. */
    int addRest(Block block, int position) {
        return add(block.withCost(0)
                .withStatements(block.statements()
                        .subList(position + 1, block.statements().size())));
    }

    /** Makes the edges from one block to another go to a third. */
    void redirect(int from, int to, int instead) {
        set(from, get(from).retarget(target -> target == to ? instead : target));
    }

    /** The blocks that the first one reaches, renumbered. */
    List<Block> compact() {
        int[] order = Graph.of(blocks).order();
        int[] number = new int[blocks.size()];
        for (int i = 0; i < order.length; i++) {
            number[order[i]] = i;
        }
        List<Block> kept = new ArrayList<>(order.length);
        for (int index : order) {
            kept.add(get(index).retarget(target -> number[target]));
        }
        return kept;
    }
}
