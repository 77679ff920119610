package dev.bcl.frontend.flow;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a program in which subroutines fall and jump into each other into units, so that each block is in one of them.
 * Code that several subroutines share is a unit of its own, which they call at the same level and then return. A loop is
 * never cut, so such calls form no cycle; a unit that is entered at several blocks takes a parameter that says which.
 */
public final class Units {
    /** Blocks that become one procedure. */
    public static final class Unit {
        private final String name;
        private final List<Integer> members = new ArrayList<>();
        private final Map<Integer, Integer> entryBlocks = new LinkedHashMap<>();
        private final Set<Unit> continuations = new LinkedHashSet<>();
        private int incomingEdges;

        private Unit(String name) {
            this.name = name;
        }

        /** Whether one entry alone leads here, so that the unit can be that entry's own procedure. */
        public boolean isPrivate() {
            return incomingEdges == 1;
        }

        public List<Integer> members() {
            return Collections.unmodifiableList(members);
        }

        /** The other units that control can go on in. */
        public Set<Unit> continuations() {
            return Collections.unmodifiableSet(continuations);
        }

        private void enterAt(int block) {
            entryBlocks.putIfAbsent(block, entryBlocks.size());
            incomingEdges++;
        }
    }

    private final List<Block> blocks;
    private final Unit[] owner;
    private final List<Unit> units = new ArrayList<>();

    /** Cuts the blocks that the entries reach. A block is listed once for each routine that starts at it. */
    public Units(List<Block> blocks, List<Integer> entries) {
        this.blocks = blocks;
        this.owner = new Unit[blocks.size()];
        Set<Integer> roots = new LinkedHashSet<>(entries);
        Graph graph = Graph.of(blocks, roots);
        for (List<Integer> component : graph.components()) {
            Unit unit = soleOwner(component, roots, graph);
            if (unit == null) {
                unit = new Unit("shared" + units.size());
                units.add(unit);
            }
            for (int block : component) {
                owner[block] = unit;
            }
            unit.members.addAll(component);
        }
        for (int entry : entries) {
            owner[entry].enterAt(entry);
        }
        for (int block : graph.order()) {
            for (int successor : graph.successors(block)) {
                if (owner[successor] != owner[block]) {
                    owner[successor].enterAt(successor);
                    owner[block].continuations.add(owner[successor]);
                }
            }
        }
    }

    private @Nullable Unit soleOwner(List<Integer> component, Set<Integer> roots, Graph graph) {
        Unit sole = null;
        for (int block : component) {
            if (roots.contains(block)) {
                return null;
            }
            for (int predecessor : graph.predecessors(block)) {
                Unit other = owner[predecessor];
                if (other != null && sole != null && other != sole) {
                    return null;
                }
                sole = other != null ? other : sole;
            }
        }
        return sole;
    }

    public List<Unit> all() {
        return Collections.unmodifiableList(units);
    }

    /** The unit of a reachable block. */
    public Unit of(int block) {
        return owner[block];
    }

    /** A block that calls a shared unit at one of its entry blocks, and then returns. */
    public Block enter(int entry, Position at) {
        Unit unit = owner[entry];
        List<Expr> arguments = unit.entryBlocks.size() == 1
                ? List.of()
                : List.of(Exprs.of(requireNonNull(unit.entryBlocks.get(entry))));
        return Block.of(List.of(new Stmt.Call(at, unit.name, arguments, Stmt.Nesting.SAME)), new Terminator.Return(at));
    }

    /** A unit as a procedure. Nothing jumps to its first block. */
    public Procedure procedure(Unit unit) {
        Map<Integer, Integer> index = new HashMap<>();
        for (int member : unit.members) {
            index.put(member, index.size() + 1);
        }
        List<Block> exits = new ArrayList<>();
        List<Block> result = new ArrayList<>();
        for (int member : unit.members) {
            Block block = blocks.get(member);
            result.add(block.retarget(target -> {
                if (!index.containsKey(target)) {
                    index.put(target, index.size() + 1);
                    exits.add(enter(target, block.end().at()));
                }
                return requireNonNull(index.get(target));
            }));
        }
        result.addAll(exits);
        List<Integer> entryBlocks = new ArrayList<>();
        for (int entry : unit.entryBlocks.keySet()) {
            entryBlocks.add(index.get(entry));
        }
        Position at = result.get(0).at();
        if (entryBlocks.size() == 1) {
            result.add(0, Block.jump(at, entryBlocks.get(0)));
            return new Procedure(unit.name, "", List.of(), false, result);
        }
        Variable selector = Variable.local("entry", Type.INT);
        result.add(
                0,
                Block.of(
                        List.of(),
                        new Terminator.Switch(
                                at,
                                Exprs.load(selector),
                                1,
                                entryBlocks.subList(1, entryBlocks.size()),
                                entryBlocks.get(0))));
        return new Procedure(unit.name, "", List.of(selector), false, result);
    }
}
