package dev.bcl.frontend.flow;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds the blocks of a whole program as a front end goes through its statements. */
public final class FlowBuilder {
    private final List<Block> blocks = new ArrayList<>();
    private final List<Stmt> statements = new ArrayList<>();
    private int current = Block.NONE;
    private int cost;

    /** Reserves a block, which can be jumped to at once and is filled later. */
    public int reserve(Position at) {
        return add(Block.of(List.of(), new Terminator.Unreachable(at)));
    }

    public int add(Block block) {
        blocks.add(block);
        return blocks.size() - 1;
    }

    /** Goes on in a reserved block. The one being filled, if any, falls into it. */
    public void begin(int block, Position at) {
        if (current != Block.NONE) {
            end(new Terminator.Jump(at, block));
        }
        current = block;
    }

    /** Goes on in a new block, and gives its index. */
    public int begin(Position at) {
        int block = reserve(at);
        begin(block, at);
        return block;
    }

    public void charge(int tokens) {
        cost += tokens;
    }

    public void emit(Stmt statement) {
        statements.add(statement);
    }

    /** Ends the block being filled, and gives its index. */
    public int end(Terminator terminator) {
        int ended = current;
        blocks.set(ended, new Block(cost, statements, terminator, Block.NONE));
        statements.clear();
        cost = 0;
        current = Block.NONE;
        return ended;
    }

    /** The blocks so far; finished ones can be replaced. */
    public List<Block> blocks() {
        return blocks;
    }

    /** The blocks that control can reach from one, nearest first, without following calls. Costs no more than what it finds. */
    public Set<Integer> reach(int from) {
        Set<Integer> found = new LinkedHashSet<>(List.of(from));
        Deque<Integer> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (int successor : blocks.get(open.pop()).successors()) {
                if (found.add(successor)) {
                    open.add(successor);
                }
            }
        }
        return found;
    }
}
