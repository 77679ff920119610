package dev.bcl.codegen.analysis;

import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The loops of a procedure, found by collapsing them from the inside out. Every cycle, however tangled, has an edge
 * from a latch to its header.
 */
public final class Loops {
    private final Graph graph;
    private final @Nullable Loop[] innermost;
    private final List<Loop> all = new ArrayList<>();
    private final List<Integer> layout = new ArrayList<>();
    private final int[] position;

    public Loops(List<Block> blocks) {
        graph = Graph.of(blocks);
        innermost = new Loop[blocks.size()];
        position = new int[blocks.size()];
        int[] byPreorder = new int[graph.order().length];
        int[] representative = new int[blocks.size()];
        for (int block : graph.order()) {
            byPreorder[graph.preorder(block)] = block;
            representative[block] = block;
        }
        for (int i = byPreorder.length - 1; i >= 0; i--) {
            collapse(byPreorder[i], representative);
        }
        layOut();
    }

    public Graph graph() {
        return graph;
    }

    /** Every loop, inner ones first. */
    public List<Loop> all() {
        return Collections.unmodifiableList(all);
    }

    public @Nullable Loop innermost(int block) {
        return innermost[block];
    }

    /** The reachable blocks, each loop in one piece, and otherwise each block before its successors where possible. */
    public List<Integer> layout() {
        return Collections.unmodifiableList(layout);
    }

    /** A loop's blocks with those of its inner loops, the header first. */
    public List<Integer> blocks(Loop loop) {
        return layout().subList(loop.from, loop.to);
    }

    /** A block that was added later is in no loop. */
    public boolean contains(Loop loop, int block) {
        return block < position.length && position[block] >= loop.from && position[block] < loop.to;
    }

    /** Running totals along the layout, so that a loop's total is {@code sums[loop.to()] - sums[loop.from()]}. */
    public long[] sums(IntUnaryOperator measure) {
        long[] sums = new long[layout.size() + 1];
        for (int i = 0; i < layout.size(); i++) {
            sums[i + 1] = sums[i] + measure.applyAsInt(layout.get(i));
        }
        return sums;
    }

    private void collapse(int header, int[] representative) {
        Loop loop = null;
        for (int predecessor : graph.predecessors(header)) {
            if (graph.descends(predecessor, header)) {
                loop = loop == null ? new Loop(header) : loop;
                loop.latches.add(predecessor);
            }
        }
        if (loop == null) {
            return;
        }
        all.add(loop);
        innermost[header] = loop;
        Deque<Integer> open = new ArrayDeque<>(loop.latches);
        while (!open.isEmpty()) {
            int member = find(open.pop(), representative);
            if (member == header) {
                continue;
            }
            if (!graph.descends(member, header)) {
                loop.reducible = false;
                continue;
            }
            representative[member] = header;
            Loop inner = innermost[member];
            if (inner == null) {
                innermost[member] = loop;
            } else {
                inner.parent = loop;
                loop.children.add(inner);
                loop.reducible &= inner.reducible;
            }
            for (int predecessor : graph.predecessors(member)) {
                open.push(predecessor);
            }
        }
    }

    private static int find(int block, int[] representative) {
        int at = block;
        while (representative[at] != at) {
            representative[at] = representative[representative[at]];
            at = representative[at];
        }
        return at;
    }

    private void layOut() {
        for (int block : graph.order()) {
            Loop loop = innermost[block];
            if (loop != null) {
                loop.to++;
            }
        }
        for (Loop loop : all) {
            if (loop.parent != null) {
                loop.parent.to += loop.to;
            }
        }
        // Until here a loop's "to" held its size. Now it is the loop's next free index in the layout.
        // A header comes before its loop's other blocks.
        int free = 0;
        for (int block : graph.order()) {
            Loop loop = innermost[block];
            if (loop != null && loop.header() == block) {
                Loop parent = loop.parent;
                int size = loop.to;
                loop.nesting = parent == null ? 1 : parent.nesting + 1;
                loop.from = parent == null ? free : parent.to;
                loop.to = loop.from;
                if (parent == null) {
                    free += size;
                } else {
                    parent.to += size;
                }
            }
            position[block] = loop == null ? free++ : loop.to++;
            layout.add(block);
        }
        for (int block : graph.order()) {
            layout.set(position[block], block);
        }
    }
}
