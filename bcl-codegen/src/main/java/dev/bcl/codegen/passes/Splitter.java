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
 * Splits a procedure that is too large for one method into parts, between loops wherever a loop fits into one.
 *
 * <p>The procedure itself becomes a driver: it calls a part, which runs until control leaves it and says where to go
 * on. The locals stay with the driver, and pass to and from a part through hidden globals. No other code runs during
 * such a hand-over, so recursion and events cannot disturb it.
 */
public final class Splitter {
    /** A driver or part that is still too large is split in turn. This many rounds cover the largest program. */
    private static final int ROUNDS = 4;

    private static final int DOOR_BITS = 16;
    private static final int DONE = -1;

    private final int limit;
    private final List<HandOver> handOvers = new ArrayList<>();
    private int partCount;

    public Splitter(int limit) {
        this.limit = limit;
        for (int round = 0; round < ROUNDS; round++) {
            handOvers.add(new HandOver(Variable.scratch("next", Type.INT), new HashMap<>()));
        }
    }

    /** The procedure, then its parts if it needs any. */
    public List<Procedure> apply(Procedure procedure) {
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
                        handOvers.get(rounds - 1))
                .procedures()) {
            split(piece, rounds - 1, result);
        }
    }

    private boolean fits(Procedure procedure) {
        long weight = Weights.of(procedure);
        // A local that needs an initial value is mentioned, so their code is at most a little over half of all.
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

    /** The globals that carry an address and locals. Each round has its own, since it may split a hand-over in two. */
    private record HandOver(Variable next, Map<Variable, Variable> couriers) {}

    /** Blocks that go into one method. */
    private static final class Part {
        final int number;
        final List<Integer> members = new ArrayList<>();
        final Map<Integer, Integer> doors = new LinkedHashMap<>();
        final Set<Variable> inputs = new LinkedHashSet<>();
        final Set<Variable> outputs = new LinkedHashSet<>();

        Part(int number) {
            this.number = number;
        }

        /** The number by which the driver knows a block. */
        int address(int block) {
            doors.putIfAbsent(block, doors.size());
            return number << DOOR_BITS | requireNonNull(doors.get(block));
        }
    }

    /** The splitting of one procedure. */
    private final class Cut {
        private final Procedure procedure;
        private final List<Block> blocks;
        private final Loops loops;
        private final Position at;
        private final Variable next;
        private final Map<Variable, Variable> couriers;
        private final Part[] partOf;
        private final List<Part> parts = new ArrayList<>();

        Cut(Procedure procedure, HandOver handOver) {
            next = handOver.next;
            couriers = handOver.couriers;
            this.procedure = procedure;
            blocks = procedure.blocks();
            loops = new Loops(blocks);
            at = blocks.get(0).at();
            partOf = new Part[blocks.size()];
            pack();
            connect();
        }

        /** Fills parts along the layout. Any block may need a door and ways out, and the locals need some room. */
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

        /** Finds the doors of each part, and the locals that pass through them. Each part has its own clean-up blocks. */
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
                for (int door : part.doors.keySet()) {
                    addAmong(liveness.at(door), mentioned, part.inputs);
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
            Expr door = Exprs.binary(BinaryOp.AND, Exprs.load(address), Exprs.of((1 << DOOR_BITS) - 1));
            for (Part part : parts) {
                if (part.doors.isEmpty()) {
                    cases.add(dispatch);
                    continue;
                }
                procedures.add(procedure(part));
                List<Stmt> steps = new ArrayList<>(hand(part.inputs, true));
                steps.add(new Stmt.Call(
                        at, procedures.get(procedures.size() - 1).name(), List.of(door), Stmt.Nesting.SAME));
                steps.addAll(hand(part.outputs, false));
                steps.add(new Stmt.Assign(at, address, Exprs.load(next)));
                cases.add(driver.addStep(at, steps, dispatch));
            }
            Expr partNumber = Exprs.binary(BinaryOp.SHIFT_RIGHT_UNSIGNED, Exprs.load(address), Exprs.of(DOOR_BITS));
            int done = driver.add(Block.of(List.of(), new Terminator.Return(at)));
            driver.set(dispatch, Block.of(List.of(), new Terminator.Switch(at, partNumber, 0, cases, done)));
            procedures.add(0, procedure.withBlocks(driver.blocks()));
            return procedures;
        }

        private Procedure procedure(Part part) {
            int leave = 1;
            Draft draft = new Draft(
                    List.of(Block.jump(at, leave), Block.of(hand(part.outputs, true), new Terminator.Return(at))));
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
            List<Integer> doors = new ArrayList<>();
            for (int door : part.doors.keySet()) {
                doors.add(moved.get(door));
            }
            Variable door = Variable.local("door", Type.INT);
            draft.set(
                    0,
                    Block.of(
                            hand(part.inputs, false),
                            new Terminator.Switch(
                                    at, Exprs.load(door), 1, doors.subList(1, doors.size()), doors.get(0))));
            return new Procedure("part$" + ++partCount, "", List.of(door), false, draft.blocks());
        }

        /** Copies locals to their hidden globals, or back. */
        private List<Stmt> hand(Set<Variable> locals, boolean out) {
            List<Stmt> copies = new ArrayList<>();
            for (Variable local : locals) {
                Variable courier = couriers.computeIfAbsent(local, key -> Variable.scratch("passed", key.type()));
                copies.add(
                        out
                                ? new Stmt.Assign(at, courier, Exprs.load(local))
                                : new Stmt.Assign(at, local, Exprs.load(courier)));
            }
            return copies;
        }
    }
}
