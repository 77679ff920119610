package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes the fuel out of a counted inner loop, which leaves the JIT the loop that a Java programmer would write.
 *
 * <p>A copy of the loop runs in chunks of as many laps as the fuel covers, and is charged on leaving a chunk for the
 * laps that it made. That charge is for the cheapest path; dearer paths count the difference, so the total stays exact.
 * For a block that calls or waits, the copy is left, and the original finishes the lap. A short loop with constant
 * bounds is one chunk and needs no safepoint.
 */
final class StripMining {
    /** The most tokens in a lap that is worth hoisting, and in a whole loop that goes without a safepoint. */
    static final int SMALL = 400;

    private final Draft draft;
    private final Loop loop;
    private final InductionVariable counter;
    private final Position at;

    /** For each block of the copy, the cheapest way from the header to its end. */
    private final Map<Integer, Integer> reached;

    private final Map<Integer, Integer> copies = new HashMap<>();

    /** What the dearer paths of a chunk have added, in {@link #unit}s. The JIT is apt to spill the fuel, but not this. */
    private final Variable extra = Variable.local("extra", Type.INT);

    /** The greatest common divisor of what paths can add; 0 if all cost the same. */
    private int unit;

    private int wholeCost;
    private int backCost;

    private StripMining(Draft draft, Loop loop, InductionVariable counter, Map<Integer, Integer> members) {
        this.draft = draft;
        this.loop = loop;
        this.counter = counter;
        this.reached = new LinkedHashMap<>(members);
        this.at = draft.get(counter.test()).end().at();
        for (int block : counter.back()) {
            backCost += draft.get(block).cost();
            reached.remove(block);
        }
        wholeCost = backCost;
        for (int block : reached.keySet()) {
            wholeCost += draft.get(block).cost();
            for (int target : block == counter.test()
                    ? List.<Integer>of()
                    : draft.get(block).successors()) {
                unit = reached.containsKey(target) ? commonDivisor(unit, dearer(block, target)) : unit;
            }
        }
    }

    private static int commonDivisor(int a, int b) {
        return b == 0 ? Math.abs(a) : commonDivisor(b, a % b);
    }

    /**
     * Hoists a loop if it can.
     *
     * @param draft has a check on each edge back to a header, and is otherwise like {@code original} in this loop
     */
    static void apply(Draft draft, Loops loops, Loop loop, List<Block> original, Unrolling unrolling) {
        if (!loop.children().isEmpty()) {
            return;
        }
        int cost = 0;
        for (int index : loops.blocks(loop)) {
            cost += original.get(index).cost();
        }
        if (cost == 0 || cost > SMALL) {
            return;
        }
        Map<Integer, Integer> untimed = reach(loops.blocks(loop), original, false);
        InductionVariable counter = InductionVariable.of(loop, loops, original, untimed.keySet());
        if (counter == null) {
            return;
        }
        if (untimed.size() == loops.blocks(loop).size()) {
            TripCount trip =
                    TripCount.of(counter, loop, loops, original, Math.max(SMALL / cost, Unrolling.MAX_ITERATIONS));
            if (trip != null && trip.laps() * cost <= SMALL) {
                new StripMining(draft, loop, counter, untimed).inOnePiece(trip, original);
            } else if (trip == null || !unrolling.apply(draft, loop, counter, trip)) {
                new StripMining(draft, loop, counter, untimed).inChunks();
            }
        } else {
            Map<Integer, Integer> wider = reach(loops.blocks(loop), original, true);
            boolean stillCounted = InductionVariable.of(loop, loops, original, wider.keySet()) != null;
            new StripMining(draft, loop, counter, stillCounted ? wider : untimed).inChunks();
        }
    }

    /** The blocks that a copy can have, each with the cheapest way from the header to its end. */
    private static Map<Integer, Integer> reach(List<Integer> members, List<Block> original, boolean timed) {
        Map<Integer, Integer> arrival = new HashMap<>(Map.of(members.get(0), 0));
        Map<Integer, Integer> reached = new LinkedHashMap<>();
        for (int index : members) {
            Block block = original.get(index);
            if (arrival.containsKey(index) && (!Simplifier.seesTime(block) || (timed && returnsAtOnce(block)))) {
                int end = arrival.get(index) + block.cost();
                reached.put(index, end);
                for (int target : block.end().targets()) {
                    arrival.put(target, Math.min(end, arrival.getOrDefault(target, end)));
                }
            }
        }
        return reached;
    }

    private static boolean returnsAtOnce(Block block) {
        return block.calls().isEmpty() && !block.effect().exposesGlobals() && block.end() instanceof Terminator.Jump;
    }

    /** Makes one chunk of the whole loop. */
    private void inOnePiece(TripCount trip, List<Block> original) {
        dropWrapping(trip, original);
        Expr owed = copyBody(times(counter.lapsSince(Exprs.of(trip.start())), lapCost()));
        Terminator.Branch test = test();
        int exit = draft.addStep(at, settle(owed), counter.staysOnYes() ? test.no() : test.yes());
        endLap(Exprs.compare(counter.relation(), Exprs.load(counter.variable()), counter.bound()), exit);
        draft.set(loop.header(), Block.jump(at, begin(List.of())));
    }

    private void inChunks() {
        Expr value = Exprs.load(counter.variable());
        Expr laps;
        Stmt first;
        if (lapCost() % counter.step() == 0) {
            // Crediting the laps from zero up to the start spares the loop a register. Both sums wrap alike.
            laps = times(value, lapCost() / counter.step());
            first = new Stmt.Charge(at, Exprs.negate(laps));
        } else {
            Variable start = Variable.local("start", Type.INT);
            laps = times(counter.lapsSince(Exprs.load(start)), lapCost());
            first = new Stmt.Assign(at, start, value);
        }
        Expr owed = copyBody(laps);
        Variable stop = Variable.local("stop", Type.INT);
        endLap(
                Exprs.compare(counter.step() > 0 ? Relation.LESS : Relation.GREATER, value, Exprs.load(stop)),
                draft.add(Block.of(settle(owed), test())));
        // The lap before the last one must not be able to use up the fuel.
        Expr more = Exprs.binary(
                BinaryOp.DIVIDE, Exprs.binary(BinaryOp.SUBTRACT, Expr.Register.FUEL, Exprs.ONE), Exprs.of(wholeCost));
        Expr atOnce = Exprs.of(counter.step() > 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE);
        int begin = begin(List.of(first));
        int chunk = draft.addStep(at, List.of(new Stmt.Assign(at, stop, counter.stop(more))), begin);
        int single = draft.addStep(at, List.of(new Stmt.Assign(at, stop, atOnce)), begin);
        // The header's place goes to the start of a chunk, so that every way into the loop passes there.
        draft.set(
                loop.header(), Block.of(List.of(), new Terminator.Branch(at, counter.nearsWrapping(), single, chunk)));
    }

    /** The cheapest lap. */
    private int lapCost() {
        return reached(counter.test()) + backCost;
    }

    private static Expr times(Expr value, int factor) {
        return Exprs.binary(BinaryOp.MULTIPLY, value, Exprs.of(factor));
    }

    private Terminator.Branch test() {
        return (Terminator.Branch) draft.get(counter.test()).end();
    }

    /** Adds the block that leads into the copy. */
    private int begin(List<Stmt> statements) {
        List<Stmt> all = new ArrayList<>(statements);
        if (unit != 0) {
            all.add(new Stmt.Assign(at, extra, Exprs.ZERO));
        }
        return draft.addStep(at, all, copy(loop.header()));
    }

    private void endLap(Expr goesOn, int otherwise) {
        draft.set(
                copy(counter.test()),
                draft.get(counter.test())
                        .withCost(0)
                        .withEnd(new Terminator.Branch(at, goesOn, copy(loop.header()), otherwise)));
    }

    /** The charge behind a chunk's last test, from which the way back has not been taken. */
    private List<Stmt> settle(Expr owed) {
        return List.of(new Stmt.Charge(at, Exprs.binary(BinaryOp.SUBTRACT, owed, Exprs.of(backCost))));
    }

    /** Makes the copy, all but its test. Takes the cost of a chunk's laps so far at their cheapest, and gives their true cost. */
    private Expr copyBody(Expr laps) {
        Expr owed = unit == 0 ? laps : Exprs.binary(BinaryOp.ADD, laps, times(Exprs.load(extra), unit));
        for (int block : reached.keySet()) {
            copies.put(block, draft.add(draft.get(block)));
        }
        for (int block : reached.keySet()) {
            if (block != counter.test()) {
                Expr due = Exprs.binary(BinaryOp.ADD, owed, Exprs.of(reached(block)));
                Block free = draft.get(block).withCost(0);
                draft.set(
                        copy(block),
                        Simplifier.seesTime(free)
                                ? timed(block, free, due)
                                : free.retarget(target -> edge(block, target, due)));
            }
        }
        IfConversion diamonds = new IfConversion(draft, extra);
        for (int block : reached.keySet()) {
            if (block != counter.test()) {
                diamonds.countWithoutBranch(copy(block));
            }
        }
        return owed;
    }

    /** Settles up for a block that needs the time. The chunk goes on, on credit again, unless the fuel was changed. */
    private Block timed(int index, Block block, Expr due) {
        int next = block.end().targets().get(0);
        Variable before = Variable.local("before", Type.INT);
        Variable settled = Variable.local("settled", Type.INT);
        List<Stmt> settle = List.of(
                new Stmt.Assign(at, before, Expr.Register.FUEL),
                new Stmt.Charge(at, due),
                new Stmt.Assign(at, settled, Expr.Register.FUEL));
        Expr refund = Exprs.binary(BinaryOp.SUBTRACT, Exprs.load(settled), Exprs.load(before));
        int goOn = draft.addStep(at, List.of(new Stmt.Charge(at, refund)), edge(index, next, due));
        Expr unchanged = Exprs.compare(Relation.EQUAL, Expr.Register.FUEL, Exprs.load(settled));
        return Block.of(
                settle,
                new Terminator.Jump(at, draft.add(block.withEnd(new Terminator.Branch(at, unchanged, goOn, next)))));
    }

    /** Where an edge of the copy leads: by way of the charge that is due if it leaves, else of what it adds. */
    private int edge(int from, int target, Expr due) {
        if (!copies.containsKey(target)) {
            return draft.addStep(at, List.of(new Stmt.Charge(at, due)), target);
        }
        int dearer = dearer(from, target);
        return dearer == 0
                ? copy(target)
                : draft.addStep(at, List.of(IfConversion.increase(at, extra, Exprs.of(dearer / unit))), copy(target));
    }

    private int dearer(int from, int target) {
        return reached(from) + draft.get(target).cost() - reached(target);
    }

    private int reached(int block) {
        return requireNonNull(reached.get(block));
    }

    private int copy(int block) {
        return requireNonNull(copies.get(block));
    }

    private void dropWrapping(TripCount trip, List<Block> original) {
        List<Variable> assigned = new ArrayList<>();
        for (int block : reached.keySet()) {
            draft.get(block).collectAssigned(assigned);
        }
        for (int block : reached.keySet()) {
            draft.set(block, trip.withoutWrapping(draft.get(block), original, assigned));
        }
    }
}
