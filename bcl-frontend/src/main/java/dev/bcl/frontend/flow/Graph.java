package dev.bcl.frontend.flow;

import dev.bcl.frontend.ir.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** The edges between blocks, with a depth-first walk from some roots. No walk here recurses: graphs can be very deep. */
public final class Graph {
    private static final int[] NO_EDGES = {};

    private final int[][] successors;
    private final int[][] predecessors;
    private final int[] preorder;
    private final int[] lastDescendant;
    private final int[] reversePostorder;

    /** The graph of a procedure, from its first block. */
    public static Graph of(List<Block> blocks) {
        return of(blocks, List.of(0));
    }

    public static Graph of(List<Block> blocks, Collection<Integer> roots) {
        int[][] successors = new int[blocks.size()][];
        for (int i = 0; i < successors.length; i++) {
            List<Integer> targets = blocks.get(i).successors();
            successors[i] = new int[targets.size()];
            for (int j = 0; j < targets.size(); j++) {
                successors[i][j] = targets.get(j);
            }
        }
        return new Graph(successors, roots);
    }

    public Graph(int[][] successors, Collection<Integer> roots) {
        int size = successors.length;
        this.successors = successors;
        preorder = new int[size];
        lastDescendant = new int[size];
        Arrays.fill(preorder, -1);
        int[] finished = new int[size];
        int[] stack = new int[size];
        int[] taken = new int[size];
        int entered = 0;
        int left = size;
        for (int root : roots) {
            int top = 0;
            if (preorder[root] < 0) {
                preorder[root] = entered++;
                stack[top++] = root;
            }
            while (top > 0) {
                int node = stack[top - 1];
                if (taken[node] == successors[node].length) {
                    lastDescendant[node] = entered - 1;
                    finished[--left] = node;
                    top--;
                    continue;
                }
                // Taking the last edge first puts the first one first in reverse postorder, as the source has it.
                int next = successors[node][successors[node].length - ++taken[node]];
                if (preorder[next] < 0) {
                    preorder[next] = entered++;
                    stack[top++] = next;
                }
            }
        }
        reversePostorder = Arrays.copyOfRange(finished, left, size);
        predecessors = invert();
    }

    private int[][] invert() {
        int[] counts = new int[size()];
        for (int node : reversePostorder) {
            for (int successor : successors[node]) {
                counts[successor]++;
            }
        }
        int[][] inverted = new int[size()][];
        for (int node = 0; node < size(); node++) {
            inverted[node] = counts[node] == 0 ? NO_EDGES : new int[counts[node]];
        }
        for (int node : reversePostorder) {
            for (int successor : successors[node]) {
                inverted[successor][inverted[successor].length - counts[successor]--] = node;
            }
        }
        return inverted;
    }

    public int size() {
        return successors.length;
    }

    public int[] successors(int node) {
        return successors[node];
    }

    /** The reachable nodes with an edge to this one, once for each edge. */
    public int[] predecessors(int node) {
        return predecessors[node];
    }

    /** The reachable nodes, each before its successors except along the edges that close cycles. */
    public int[] order() {
        return reversePostorder;
    }

    /** A node's number in depth-first preorder; -1 if it is unreachable. */
    public int preorder(int node) {
        return preorder[node];
    }

    /**
     * Whether {@code node} is below {@code ancestor} in the depth-first tree, or is that node. An edge to an ancestor
     * closes a cycle.
     */
    public boolean descends(int node, int ancestor) {
        return preorder[ancestor] <= preorder[node] && preorder[node] <= lastDescendant[ancestor];
    }

    /** The strongly connected components of the reachable nodes, each before those that it leads to. */
    public List<List<Integer>> components() {
        List<List<Integer>> components = new ArrayList<>();
        boolean[] placed = new boolean[size()];
        for (int node : reversePostorder) {
            if (placed[node]) {
                continue;
            }
            placed[node] = true;
            List<Integer> members = new ArrayList<>(List.of(node));
            for (int i = 0; i < members.size(); i++) {
                for (int predecessor : predecessors[members.get(i)]) {
                    if (!placed[predecessor]) {
                        placed[predecessor] = true;
                        members.add(predecessor);
                    }
                }
            }
            components.add(members);
        }
        return components;
    }
}
