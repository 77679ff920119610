package dev.bcl.codegen.analysis;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Step;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which locals hold a value that may still be read, at the start of each block. The work is linear in the size of the live ranges. */
public final class Liveness {
    private final List<List<Variable>> live = new ArrayList<>();

    public Liveness(List<Block> blocks, Graph graph) {
        Map<Variable, List<Integer>> readers = new LinkedHashMap<>();
        Map<Variable, List<Integer>> writers = new HashMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            live.add(List.of());
        }
        List<Variable> read = new ArrayList<>();
        for (int index : graph.order()) {
            for (Step step : blocks.get(index).steps()) {
                read.clear();
                Exprs.collectReads(step.operands(), read);
                for (Variable variable : read) {
                    if (!variable.isGlobal() && !endsWith(writers.get(variable), index)) {
                        note(readers, variable, index);
                    }
                }
                if (step instanceof Stmt.Assign assign && !assign.target().isGlobal()) {
                    note(writers, assign.target(), index);
                }
            }
        }
        Variable[] written = new Variable[blocks.size()];
        for (Map.Entry<Variable, List<Integer>> entry : readers.entrySet()) {
            Variable variable = entry.getKey();
            for (int writer : writers.getOrDefault(variable, List.of())) {
                written[writer] = variable;
            }
            Deque<Integer> open = new ArrayDeque<>(entry.getValue());
            while (!open.isEmpty()) {
                int block = open.pop();
                if (mark(block, variable)) {
                    for (int predecessor : graph.predecessors(block)) {
                        // A fault can come before the block's assignment.
                        if (written[predecessor] != variable
                                || blocks.get(predecessor).recovery() == block) {
                            open.push(predecessor);
                        }
                    }
                }
            }
        }
    }

    public List<Variable> at(int block) {
        return live.get(block);
    }

    private boolean mark(int block, Variable variable) {
        List<Variable> variables = live.get(block);
        if (variables.isEmpty()) {
            variables = new ArrayList<>(2);
            live.set(block, variables);
        }
        return !endsWith(variables, variable) && variables.add(variable);
    }

    private static void note(Map<Variable, List<Integer>> blocks, Variable variable, int block) {
        blocks.putIfAbsent(variable, new ArrayList<>());
        requireNonNull(blocks.get(variable)).add(block);
    }

    private static <T> boolean endsWith(@Nullable List<T> list, T last) {
        return list != null && !list.isEmpty() && list.get(list.size() - 1).equals(last);
    }
}
