package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the globals of a loop in JVM locals. They are loaded on the way into the loop, and written back wherever other
 * code can see them: on the way out, around safepoints and calls, and when anything is thrown.
 *
 * <pre>{@code
 * before                                 after
 * loop: this.s = this.s + 1              s = this.s
 *       if fuel <= 0 then safepoint      loop: s = s + 1
 *       if this.s < 100 goto loop              if fuel <= 0 then this.s = s; safepoint; s = this.s
 *                                              if s < 100 goto loop
 *                                        this.s = s
 * }</pre>
 */
final class ScalarPromotion {
    private static final int MAX_VARIABLES = 24;

    /** A larger nest might not stay in one method, so its inner loops are taken one by one. */
    private static final int MAX_REGION_WEIGHT = 4_000;

    /** How much code the loads and stores of one region may take. */
    private static final int MAX_SPILL_WEIGHT = 1_800;

    /** The globals that each leaf procedure uses. A loop that calls a leaf can keep all other globals in locals. */
    private final Map<String, Set<Variable>> leaves = new HashMap<>();

    ScalarPromotion(List<Procedure> procedures) {
        for (Procedure procedure : procedures) {
            Set<Variable> mentioned = new HashSet<>();
            boolean isLeaf = true;
            for (int i = 0; isLeaf && i < procedure.blocks().size(); i++) {
                Block block = procedure.blocks().get(i);
                isLeaf = block.calls().isEmpty() && !block.effect().exposesGlobals();
                block.collectMentions(mentioned);
            }
            if (isLeaf) {
                leaves.put(procedure.name(), mentioned);
            }
        }
    }

    Procedure apply(Procedure procedure) {
        List<Block> blocks = procedure.blocks();
        Loops loops = new Loops(blocks);
        if (loops.all().isEmpty()) {
            return procedure;
        }
        long[] weights = loops.sums(block -> Weights.of(blocks.get(block)));
        Draft draft = new Draft(blocks);
        Map<Variable, Variable> locals = new HashMap<>();
        Deque<Loop> open = new ArrayDeque<>();
        for (Loop loop : loops.all()) {
            if (loop.nesting() == 1) {
                open.add(loop);
            }
        }
        while (!open.isEmpty()) {
            Loop loop = open.remove();
            Set<Integer> region = weights[loop.to()] - weights[loop.from()] > MAX_REGION_WEIGHT
                    ? Set.of()
                    : region(loop, loops, blocks);
            if (region.isEmpty()
                    || !new Region(draft, loops, region, choose(region, loops, blocks, locals)).rewrite()) {
                open.addAll(loop.children());
            }
        }
        return procedure.withBlocks(draft.compact());
    }

    /** The blocks of a loop in which nothing else can see a global, or none if there is nothing to gain. */
    private Set<Integer> region(Loop loop, Loops loops, List<Block> blocks) {
        Set<Integer> recoveries = new HashSet<>();
        for (int index : loops.blocks(loop)) {
            recoveries.add(blocks.get(index).recovery());
        }
        Set<Integer> region = new LinkedHashSet<>();
        Set<Integer> onPrivatePath = new HashSet<>(List.of(loop.header()));
        boolean hasPrivateCycle = false;
        for (int index : loops.blocks(loop)) {
            Block block = blocks.get(index);
            if (!exposes(block)) {
                region.add(index);
                if (onPrivatePath.contains(index)) {
                    onPrivatePath.addAll(block.end().targets());
                    hasPrivateCycle |= block.end().targets().contains(loop.header());
                }
            } else if (!loop.children().isEmpty() && !recoveries.contains(index) && !isSafepoint(block)) {
                return Set.of();
            }
        }
        return hasPrivateCycle ? region : Set.of();
    }

    static boolean isSafepoint(Block block) {
        return !block.statements().isEmpty() && block.statements().get(0) instanceof Stmt.Safepoint;
    }

    private boolean exposes(Block block) {
        for (Stmt.Call call : block.calls()) {
            if (!leaves.containsKey(call.procedure())) {
                return true;
            }
        }
        return block.effect().exposesGlobals();
    }

    /** The globals that are used most, counting inner loops higher, each with its local. */
    private Map<Variable, Variable> choose(
            Set<Integer> region, Loops loops, List<Block> blocks, Map<Variable, Variable> locals) {
        Map<Variable, Long> uses = new LinkedHashMap<>();
        Set<Variable> usedByCallees = new HashSet<>();
        for (int index : region) {
            List<Variable> mentions = new ArrayList<>();
            blocks.get(index).collectMentions(mentions);
            long weight =
                    1L << (2 * Math.min(requireNonNull(loops.innermost(index)).nesting(), 20));
            for (Variable variable : mentions) {
                uses.put(variable, uses.getOrDefault(variable, 0L) + weight);
            }
            for (Stmt.Call call : blocks.get(index).calls()) {
                usedByCallees.addAll(requireNonNull(leaves.get(call.procedure())));
            }
        }
        List<Map.Entry<Variable, Long>> ranked = new ArrayList<>(uses.entrySet());
        ranked.sort(Map.Entry.<Variable, Long>comparingByValue().reversed());
        Map<Variable, Variable> chosen = new LinkedHashMap<>();
        for (Map.Entry<Variable, Long> entry : ranked) {
            Variable global = entry.getKey();
            if (global.isGlobal() && !usedByCallees.contains(global) && chosen.size() < MAX_VARIABLES) {
                chosen.put(global, locals.computeIfAbsent(global, key -> Variable.local(key.name(), key.type())));
            }
        }
        return chosen;
    }

    /** Blocks that run on locals. They are copied, and a block that is entered from outside becomes the loads. */
    private static final class Region {
        private final Draft draft;
        private final Set<Integer> members;
        private final Map<Variable, Variable> locals;
        private final Set<Integer> entrances = new LinkedHashSet<>();
        private final Set<Integer> exits = new LinkedHashSet<>();
        private final Set<Variable> written = new HashSet<>();

        Region(Draft draft, Loops loops, Set<Integer> members, Map<Variable, Variable> locals) {
            this.draft = draft;
            this.members = members;
            this.locals = locals;
            for (int member : members) {
                draft.get(member).collectAssigned(written);
                exits.addAll(draft.get(member).successors());
                for (int predecessor : loops.graph().predecessors(member)) {
                    if (!members.contains(predecessor)) {
                        entrances.add(member);
                    }
                }
            }
            exits.removeAll(members);
            written.retainAll(locals.keySet());
        }

        /** Returns false, and changes nothing, if the loads and stores would take too much code. */
        boolean rewrite() {
            if ((entrances.size() * locals.size() + (exits.size() + 1) * written.size()) * 2 * Weights.ACCESS
                    > MAX_SPILL_WEIGHT) {
                return false;
            }
            Position at = draft.get(members.iterator().next()).at();
            List<Stmt> loads = new ArrayList<>();
            List<Stmt> stores = new ArrayList<>();
            for (Map.Entry<Variable, Variable> pair : locals.entrySet()) {
                loads.add(new Stmt.Assign(at, pair.getValue(), Exprs.load(pair.getKey())));
                if (written.contains(pair.getKey())) {
                    stores.add(new Stmt.Assign(at, pair.getKey(), Exprs.load(pair.getValue())));
                }
            }
            Map<Integer, Integer> moved = new HashMap<>();
            for (int member : members) {
                moved.put(member, draft.add(draft.get(member)));
            }
            for (int exit : exits) {
                moved.put(exit, stores.isEmpty() ? exit : draft.addStep(at, stores, exit));
            }
            int cleanUp = stores.isEmpty() ? Block.NONE : draft.add(Block.of(stores, new Terminator.Rethrow(at)));
            for (int member : members) {
                Block block = draft.get(member).rename(locals).retarget(target -> requireNonNull(moved.get(target)));
                boolean throwsOut = block.recovery() == Block.NONE
                        && (block.canFail() || block.effect().needsFuel());
                draft.set(requireNonNull(moved.get(member)), throwsOut ? block.withRecovery(cleanUp) : block);
            }
            for (int entrance : entrances) {
                draft.set(entrance, Block.of(loads, new Terminator.Jump(at, requireNonNull(moved.get(entrance)))));
            }
            return true;
        }
    }
}
