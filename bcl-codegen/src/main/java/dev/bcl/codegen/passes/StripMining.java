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
 * Takes the fuel out of a counted inner loop by strip mining, which leaves the JIT the loop that a Java programmer would
 * write. A copy of the loop runs in strips of as many iterations as the fuel covers, and is charged when a strip ends.
 *
 * <p>That charge assumes the cheapest path through each iteration. A costlier path adds its difference to {@code extra},
 * so the total stays exact. Before a block that calls or waits, control leaves the copy and the original loop finishes
 * the iteration. A short loop with constant bounds is a single strip, and needs no safepoint.
 *
 * <pre>{@code
 * before                                     after
 * loop: fuel -= 9; s = s + i; i = i + 1      strip: start = i
 *       if i > n goto done                          stop = min(i + (fuel - 1) / 9, n) + 1
 *       if fuel <= 0 then safepoint          loop:  s = s + i; i = i + 1
 *       goto loop                                   if i < stop goto loop
 *                                                   fuel -= 9 * (i - start)
 *                                                   if i > n goto done
 *                                                   if fuel <= 0 then safepoint
 *                                                   goto strip
 * }</pre>
 */
final class StripMining {
    /** The most tokens in an iteration of a loop that is worth strip mining, and in a whole loop that goes without a safepoint. */
    static final int MAX_SMALL_COST = 400;

    private final Draft draft;
    private final Loop loop;
    private final InductionVariable counter;
    private final Position at;

    /** For each block of the copy, the cost of the cheapest path from the header to the block's end. */
    private final Map<Integer, Integer> reached;

    private final Map<Integer, Integer> copies = new HashMap<>();

    /** What the costlier paths of this strip have added, in {@link #unit}s. Unlike the fuel, it stays in a register. */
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
                unit = reached.containsKey(target) ? commonDivisor(unit, extraCost(block, target)) : unit;
            }
        }
    }

    private static int commonDivisor(int a, int b) {
        return b == 0 ? Math.abs(a) : commonDivisor(b, a % b);
    }

    /**
     * Strip-mines or unrolls a loop if it is counted and innermost.
     *
     * @param draft has a fuel check on each back edge, and is otherwise like {@code original} in this loop
     */
    static void apply(Draft draft, Loops loops, Loop loop, List<Block> original, Unrolling unrolling) {
        if (!loop.children().isEmpty()) {
            return;
        }
        int cost = 0;
        for (int index : loops.blocks(loop)) {
            cost += original.get(index).cost();
        }
        if (cost == 0 || cost > MAX_SMALL_COST) {
            return;
        }
        Map<Integer, Integer> untimed = reach(loops.blocks(loop), original, false);
        InductionVariable counter = InductionVariable.of(loop, loops, original, untimed.keySet());
        if (counter == null) {
            return;
        }
        if (untimed.size() == loops.blocks(loop).size()) {
            TripCount trip = TripCount.of(
                    counter, loop, loops, original, Math.max(MAX_SMALL_COST / cost, Unrolling.MAX_ITERATIONS));
            if (trip != null && trip.iterations() * cost <= MAX_SMALL_COST) {
                new StripMining(draft, loop, counter, untimed).asOneStrip(trip, original);
            } else if (trip == null || !unrolling.apply(draft, loop, counter, trip)) {
                new StripMining(draft, loop, counter, untimed).inStrips();
            }
        } else {
            Map<Integer, Integer> wider = reach(loops.blocks(loop), original, true);
            boolean stillCounted = InductionVariable.of(loop, loops, original, wider.keySet()) != null;
            new StripMining(draft, loop, counter, stillCounted ? wider : untimed).inStrips();
        }
    }

    /** The blocks that a copy can have, each with the cost of the cheapest path from the header to its end. */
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

    /** Makes one strip of the whole loop. */
    private void asOneStrip(TripCount trip, List<Block> original) {
        dropWrapping(trip, original);
        Expr owed = copyBody(times(counter.iterationsSince(Exprs.of(trip.start())), iterationCost()));
        Terminator.Branch test = test();
        int exit = draft.addStep(at, settle(owed), counter.staysOnYes() ? test.no() : test.yes());
        endIteration(Exprs.compare(counter.relation(), Exprs.load(counter.variable()), counter.bound()), exit);
        draft.set(loop.header(), Block.jump(at, begin(List.of())));
    }

    private void inStrips() {
        Expr value = Exprs.load(counter.variable());
        Expr iterations;
        Stmt first;
        if (iterationCost() % counter.step() == 0) {
            // Refund cost * i now and charge cost * i at the end, so that no register has to hold the first i.
            // The difference is right even if the products overflow.
            iterations = times(value, iterationCost() / counter.step());
            first = new Stmt.Charge(at, Exprs.negate(iterations));
        } else {
            Variable start = Variable.local("start", Type.INT);
            iterations = times(counter.iterationsSince(Exprs.load(start)), iterationCost());
            first = new Stmt.Assign(at, start, value);
        }
        Expr owed = copyBody(iterations);
        Variable stop = Variable.local("stop", Type.INT);
        endIteration(
                Exprs.compare(counter.step() > 0 ? Relation.LESS : Relation.GREATER, value, Exprs.load(stop)),
                draft.add(Block.of(settle(owed), test())));
        // How many iterations may follow the first: only the last of a strip may use up the fuel.
        Expr more = Exprs.binary(
                BinaryOp.DIVIDE, Exprs.binary(BinaryOp.SUBTRACT, Expr.Register.FUEL, Exprs.ONE), Exprs.of(wholeCost));
        Expr atOnce = Exprs.of(counter.step() > 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE);
        int begin = begin(List.of(first));
        int strip = draft.addStep(at, List.of(new Stmt.Assign(at, stop, counter.stop(more))), begin);
        int single = draft.addStep(at, List.of(new Stmt.Assign(at, stop, atOnce)), begin);
        // The start of a strip takes the header's index, so every edge into the loop now leads there.
        draft.set(
                loop.header(), Block.of(List.of(), new Terminator.Branch(at, counter.nearsWrapping(), single, strip)));
    }

    /** The cost of the cheapest iteration. */
    private int iterationCost() {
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

    private void endIteration(Expr goesOn, int otherwise) {
        draft.set(
                copy(counter.test()),
                draft.get(counter.test())
                        .withCost(0)
                        .withEnd(new Terminator.Branch(at, goesOn, copy(loop.header()), otherwise)));
    }

    /** The charge at the end of a strip. Its last iteration has not taken the back edge, so that cost is left out. */
    private List<Stmt> settle(Expr owed) {
        return List.of(new Stmt.Charge(at, Exprs.binary(BinaryOp.SUBTRACT, owed, Exprs.of(backCost))));
    }

    /** Copies the loop but for its test. Takes the least cost of the strip's iterations so far, and gives their true cost. */
    private Expr copyBody(Expr iterations) {
        Expr owed = unit == 0 ? iterations : Exprs.binary(BinaryOp.ADD, iterations, times(Exprs.load(extra), unit));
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
        IfConversion ifConversion = new IfConversion(draft, extra);
        for (int block : reached.keySet()) {
            if (block != counter.test()) {
                ifConversion.countWithoutBranch(copy(block));
            }
        }
        return owed;
    }

    /**
     * This block reads the clock, so charge the iterations run so far before it. Afterwards the charge is refunded and the
     * strip goes on, to be charged when it ends. If the block changed the fuel, the original loop takes over instead.
     */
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

    /** The target for an edge of the copy. An exit first charges what is due, and a costlier path first adds to {@link #extra}. */
    private int edge(int from, int target, Expr due) {
        if (!copies.containsKey(target)) {
            return draft.addStep(at, List.of(new Stmt.Charge(at, due)), target);
        }
        int extraCost = extraCost(from, target);
        return extraCost == 0
                ? copy(target)
                : draft.addStep(
                        at, List.of(IfConversion.increase(at, extra, Exprs.of(extraCost / unit))), copy(target));
    }

    private int extraCost(int from, int target) {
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
