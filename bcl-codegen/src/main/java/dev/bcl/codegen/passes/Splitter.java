package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Liveness;
import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.BinaryOp;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits a procedure that is too large for one method into parts, between loops wherever a loop fits into one part.
 *
 * <p>The procedure itself becomes a driver. It calls a part at one of the part's entry blocks, and the part runs until
 * control leaves it and says where to go on. The locals stay with the driver, and pass to and from a part through spill
 * slots, which are hidden globals. No other code runs while a value is in its slot, so recursion and events cannot
 * disturb it.
 *
 * <pre>{@code
 * before               after
 * p: A; B; return      p:      address = A
 *                              until done: call the part of address; address = next
 *                      part$1: A; next = B
 *                      part$2: B; next = done
 * }</pre>
 */
final class Splitter {
    /** A driver or part that is still too large is split in turn. This many rounds cover the largest program. */
    private static final int ROUNDS = 4;

    private static final int ENTRY_BITS = 16;
    private static final int DONE = -1;

    private final int limit;
    private final List<Spills> spillsByRound = new ArrayList<>();
    private int partCount;

    Splitter(int limit) {
        this.limit = limit;
        for (int round = 0; round < ROUNDS; round++) {
            spillsByRound.add(new Spills(Variable.scratch("next", Type.INT), new HashMap<>()));
        }
    }

    /** The procedure, then its parts if it needs any. */
    List<Procedure> apply(Procedure procedure) {
        List<Procedure> result = new ArrayList<>();
        split(procedure, ROUNDS, result);
        return result;
    }

    private void split(Procedure procedure, int rounds, List<Procedure> result) {
        if (rounds == 0 || fits(procedure)) {
            result.add(procedure);
            return;
        }
        for (Procedure piece : new Cut(
                        procedure.withBlocks(BlockBreaker.apply(procedure.blocks(), limit / 4)),
                        spillsByRound.get(rounds - 1))
                .procedures()) {
            split(piece, rounds - 1, result);
        }
    }

    private boolean fits(Procedure procedure) {
        long weight = Weights.of(procedure);
        // Initialising the live locals takes at most twice the code that mentions them, so a small procedure needs no
        // liveness.
        return weight <= limit / 3
                || (weight <= limit
                        && weight
                                        + 2L
                                                * Weights.ACCESS
                                                * new Liveness(procedure.blocks(), Graph.of(procedure.blocks()))
                                                        .at(0)
                                                        .size()
                                <= limit);
    }

    /** The spill slots for the next address and for locals. Each round has its own, since it may split an earlier round's spill code. */
    private record Spills(Variable next, Map<Variable, Variable> spillSlots) {}

    /** Blocks that go into one method. */
    private static final class Part {
        final int number;
        final List<Integer> members = new ArrayList<>();
        final Map<Integer, Integer> entryBlocks = new LinkedHashMap<>();
        final Set<Variable> inputs = new LinkedHashSet<>();
        final Set<Variable> outputs = new LinkedHashSet<>();

        Part(int number) {
            this.number = number;
        }

        /** The number by which the driver knows a block. */
        int address(int block) {
            entryBlocks.putIfAbsent(block, entryBlocks.size());
            return number << ENTRY_BITS | requireNonNull(entryBlocks.get(block));
        }
    }

    /** The splitting of one procedure. */
    private final class Cut {
        private final Procedure procedure;
        private final List<Block> blocks;
        private final Loops loops;
        private final Position at;
        private final Variable next;
        private final Map<Variable, Variable> spillSlots;
        private final Part[] partOf;
        private final List<Part> parts = new ArrayList<>();

        Cut(Procedure procedure, Spills spills) {
            next = spills.next;
            spillSlots = spills.spillSlots;
            this.procedure = procedure;
            blocks = procedure.blocks();
            loops = new Loops(blocks);
            at = blocks.get(0).at();
            partOf = new Part[blocks.size()];
            pack();
            connect();
        }

        /** Fills parts along the layout. Any block may need an entry and exits, and the locals need some room. */
        private void pack() {
            long[] sums = loops.sums(block -> Weights.of(blocks.get(block))
                    + 4
                    + 12 * blocks.get(block).successors().size());
            int room = limit - limit / 8;
            int start = 0;
            for (int i = 0; i < loops.layout().size(); i++) {
                int block = loops.layout().get(i);
                Loop loop = loops.innermost(block);
                boolean wholeLoop = loop != null && loop.header() == block && sums[loop.to()] - sums[i] <= room;
                if (parts.isEmpty()
                        || (i > start && sums[wholeLoop ? requireNonNull(loop).to() : i + 1] - sums[start] > room)) {
                    parts.add(new Part(parts.size()));
                    start = i;
                }
                partOf[block] = parts.get(parts.size() - 1);
                if (!blocks.get(block).isCleanUp()) {
                    partOf[block].members.add(block);
                }
            }
        }

        /** Finds the entry blocks of each part, and the locals that are live into and out of it. Each part has its own clean-up blocks. */
        private void connect() {
            Liveness liveness = new Liveness(blocks, loops.graph());
            partOf[0].address(0);
            for (Part part : parts) {
                Set<Variable> assigned = new HashSet<>();
                for (int member : part.members) {
                    blocks.get(member).collectAssigned(assigned);
                }
                for (int member : part.members) {
                    for (int successor : blocks.get(member).successors()) {
                        if (leaves(part, successor)) {
                            partOf[successor].address(successor);
                            addAmong(liveness.at(successor), assigned, part.outputs);
                        }
                    }
                }
            }
            for (Part part : parts) {
                Set<Variable> mentioned = new HashSet<>();
                for (int member : part.members) {
                    blocks.get(member).collectMentions(mentioned);
                    int recovery = blocks.get(member).recovery();
                    if (recovery != Block.NONE && blocks.get(recovery).isCleanUp()) {
                        blocks.get(recovery).collectMentions(mentioned);
                    }
                }
                for (int entry : part.entryBlocks.keySet()) {
                    addAmong(liveness.at(entry), mentioned, part.inputs);
                }
            }
        }

        private boolean leaves(Part part, int successor) {
            return partOf[successor] != part && !blocks.get(successor).isCleanUp();
        }

        private void addAmong(List<Variable> candidates, Set<Variable> among, Set<Variable> into) {
            for (Variable variable : candidates) {
                if (among.contains(variable)) {
                    into.add(variable);
                }
            }
        }

        List<Procedure> procedures() {
            Variable address = Variable.local("address", Type.INT);
            int dispatch = 1;
            Draft driver = new Draft(List.of(Block.jump(at, dispatch), Block.jump(at, dispatch)));
            List<Procedure> procedures = new ArrayList<>();
            List<Integer> cases = new ArrayList<>();
            Expr entry = Exprs.binary(BinaryOp.AND, Exprs.load(address), Exprs.of((1 << ENTRY_BITS) - 1));
            for (Part part : parts) {
                if (part.entryBlocks.isEmpty()) {
                    cases.add(dispatch);
                    continue;
                }
                procedures.add(procedure(part));
                List<Stmt> steps = new ArrayList<>(spill(part.inputs, true));
                steps.add(new Stmt.Call(
                        at, procedures.get(procedures.size() - 1).name(), List.of(entry), Stmt.Nesting.SAME));
                steps.addAll(spill(part.outputs, false));
                steps.add(new Stmt.Assign(at, address, Exprs.load(next)));
                cases.add(driver.addStep(at, steps, dispatch));
            }
            Expr partNumber = Exprs.binary(BinaryOp.SHIFT_RIGHT_UNSIGNED, Exprs.load(address), Exprs.of(ENTRY_BITS));
            int done = driver.add(Block.of(List.of(), new Terminator.Return(at)));
            driver.set(dispatch, Block.of(List.of(), new Terminator.Switch(at, partNumber, 0, cases, done)));
            procedures.add(0, procedure.withBlocks(driver.blocks()));
            return procedures;
        }

        private Procedure procedure(Part part) {
            int leave = 1;
            Draft draft = new Draft(
                    List.of(Block.jump(at, leave), Block.of(spill(part.outputs, true), new Terminator.Return(at))));
            Map<Integer, Integer> moved = new HashMap<>();
            for (int member : part.members) {
                moved.put(member, draft.add(blocks.get(member)));
            }
            int done = draft.addStep(at, List.of(new Stmt.Assign(at, next, Exprs.of(DONE))), leave);
            for (int member : part.members) {
                Block block = blocks.get(member)
                        .retarget(target -> moved.computeIfAbsent(
                                target,
                                key -> leaves(part, target)
                                        ? draft.addStep(
                                                at,
                                                List.of(new Stmt.Assign(
                                                        at, next, Exprs.of(partOf[target].address(target)))),
                                                leave)
                                        : draft.add(blocks.get(target))));
                draft.set(
                        requireNonNull(moved.get(member)),
                        block.end() instanceof Terminator.Return
                                ? block.withEnd(new Terminator.Jump(block.end().at(), done))
                                : block);
            }
            List<Integer> entryBlocks = new ArrayList<>();
            for (int entry : part.entryBlocks.keySet()) {
                entryBlocks.add(moved.get(entry));
            }
            Variable entry = Variable.local("entry", Type.INT);
            draft.set(
                    0,
                    Block.of(
                            spill(part.inputs, false),
                            new Terminator.Switch(
                                    at,
                                    Exprs.load(entry),
                                    1,
                                    entryBlocks.subList(1, entryBlocks.size()),
                                    entryBlocks.get(0))));
            return new Procedure("part$" + ++partCount, "", List.of(entry), false, draft.blocks());
        }

        /** Copies locals to their spill slots, or back. */
        private List<Stmt> spill(Set<Variable> locals, boolean out) {
            List<Stmt> copies = new ArrayList<>();
            for (Variable local : locals) {
                Variable slot = spillSlots.computeIfAbsent(local, key -> Variable.scratch("spill", key.type()));
                copies.add(
                        out
                                ? new Stmt.Assign(at, slot, Exprs.load(local))
                                : new Stmt.Assign(at, local, Exprs.load(slot)));
            }
            return copies;
        }
    }
}
