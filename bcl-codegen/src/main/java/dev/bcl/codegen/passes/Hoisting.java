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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes the fuel out of a counted inner loop, which leaves the JIT the loop that a Java programmer would write.
 *
 * <p>A copy of the loop runs in chunks of as many laps as the fuel covers, and is charged on leaving a chunk for the
 * laps that it made. That charge is for the cheapest path; dearer paths add the difference, so the count stays exact.
 * The copy has no block that needs to know the time: for one, it is left, and the original finishes the lap. A short
 * loop with constant bounds is one chunk and needs no safepoint.
 */
final class Hoisting {
    /** The most tokens in a lap that is worth hoisting, and in a whole loop that goes without a safepoint. */
    static final int SMALL = 400;

    private final Draft draft;
    private final Loop loop;
    private final Counter counter;
    private final Position at;

    /** For each block of the copy, the cheapest way from the header to its end. */
    private final Map<Integer, Integer> reached;

    private final Map<Integer, Integer> copies = new HashMap<>();
    private int wholeCost;
    private int backCost;

    private Hoisting(Draft draft, Loop loop, Counter counter, Map<Integer, Integer> reached) {
        this.draft = draft;
        this.loop = loop;
        this.counter = counter;
        this.reached = reached;
        this.at = draft.get(counter.test()).end().at();
        for (int block : counter.back()) {
            backCost += draft.get(block).cost();
            reached.remove(block);
        }
        wholeCost = backCost;
        for (int block : reached.keySet()) {
            wholeCost += draft.get(block).cost();
            copies.put(block, draft.add(draft.get(block)));
        }
    }

    /**
     * Hoists a loop if it can.
     *
     * @param draft has a check on each edge back to a header, and is otherwise like {@code original} in this loop
     */
    static void apply(Draft draft, Loops loops, Loop loop, List<Block> original) {
        if (!loop.children().isEmpty()) {
            return;
        }
        Map<Integer, Integer> arrival = new HashMap<>(Map.of(loop.header(), 0));
        Map<Integer, Integer> reached = new LinkedHashMap<>();
        int cost = 0;
        for (int index : loops.blocks(loop)) {
            Block block = original.get(index);
            cost += block.cost();
            if (arrival.containsKey(index) && !Simplifier.seesTime(block)) {
                int end = arrival.get(index) + block.cost();
                reached.put(index, end);
                for (int target : block.end().targets()) {
                    arrival.put(target, Math.min(end, arrival.getOrDefault(target, end)));
                }
            }
        }
        Counter counter = cost == 0 || cost > SMALL ? null : Counter.of(loop, loops, original, reached.keySet());
        if (counter != null) {
            boolean whole = reached.size() == loops.blocks(loop).size();
            Hoisting hoisting = new Hoisting(draft, loop, counter, reached);
            hoisting.rewrite(whole ? hoisting.constantStart(loops, original) : null);
        }
    }

    private void rewrite(@Nullable Expr constantStart) {
        Variable start = Variable.local("start", Type.INT);
        Expr laps = counter.lapsSince(constantStart != null ? constantStart : Exprs.load(start));
        Expr charge = Exprs.binary(BinaryOp.MULTIPLY, laps, Exprs.of(reached(counter.test()) + backCost));
        for (int block : reached.keySet()) {
            if (block != counter.test()) {
                draft.set(copy(block), chargeEdges(block, charge));
            }
        }
        for (int block : reached.keySet()) {
            Diamonds.chargeWithoutBranch(draft, copy(block), copy(loop.header()));
        }
        Block test = draft.get(counter.test()).withCost(0);
        Terminator.Branch branch = (Terminator.Branch) test.end();
        List<Stmt> settle = List.of(new Stmt.Charge(at, Exprs.binary(BinaryOp.SUBTRACT, charge, Exprs.of(backCost))));
        Expr value = Exprs.load(counter.variable());
        int lap = copy(loop.header());
        if (constantStart != null) {
            int exit = draft.addStep(at, settle, counter.staysOnYes() ? branch.no() : branch.yes());
            draft.set(
                    copy(counter.test()),
                    test.withEnd(new Terminator.Branch(
                            at, Exprs.compare(counter.relation(), value, counter.bound()), lap, exit)));
            draft.set(loop.header(), Block.jump(at, lap));
            return;
        }
        Variable stop = Variable.local("stop", Type.INT);
        Expr goesOn = Exprs.compare(counter.step() > 0 ? Relation.LESS : Relation.GREATER, value, Exprs.load(stop));
        draft.set(
                copy(counter.test()),
                test.withEnd(new Terminator.Branch(at, goesOn, lap, draft.add(Block.of(settle, branch)))));
        // The lap before the last one must not be able to use up the fuel.
        Expr more = Exprs.binary(
                BinaryOp.DIVIDE, Exprs.binary(BinaryOp.SUBTRACT, Expr.Register.FUEL, Exprs.ONE), Exprs.of(wholeCost));
        int chunk = draft.addStep(at, List.of(new Stmt.Assign(at, stop, counter.stop(more))), lap);
        int single = draft.addStep(
                at,
                List.of(new Stmt.Assign(
                        at, stop, Exprs.of(counter.step() > 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE))),
                lap);
        // The header's place goes to the start of a chunk, so that every way into the loop passes there.
        draft.set(
                loop.header(),
                Block.of(
                        List.of(new Stmt.Assign(at, start, value)),
                        new Terminator.Branch(at, counter.nearsWrapping(), single, chunk)));
    }

    private int reached(int block) {
        return requireNonNull(reached.get(block));
    }

    private int copy(int block) {
        return requireNonNull(copies.get(block));
    }

    /** A block without its cost, whose edges charge what the charge for whole laps does not cover. */
    private Block chargeEdges(int index, Expr laps) {
        return draft.get(index).withCost(0).retarget(target -> {
            if (!copies.containsKey(target)) {
                return draft.addStep(
                        at,
                        List.of(new Stmt.Charge(at, Exprs.binary(BinaryOp.ADD, laps, Exprs.of(reached(index))))),
                        target);
            }
            int extra = reached(index) + draft.get(target).cost() - reached(target);
            return extra == 0
                    ? copy(target)
                    : draft.addStep(at, List.of(new Stmt.Charge(at, Exprs.of(extra))), copy(target));
        });
    }

    /** The counter's first value, if that and the bound are constants that make the whole loop small. */
    private @Nullable Expr constantStart(Loops loops, List<Block> original) {
        int[] predecessors = loops.graph().predecessors(loop.header());
        if (predecessors.length != 2 || !(counter.bound() instanceof Expr.Int bound)) {
            return null;
        }
        Block before = original.get(predecessors[loops.contains(loop, predecessors[0]) ? 1 : 0]);
        Expr first = null;
        for (Stmt statement : before.statements()) {
            if (statement instanceof Stmt.Assign assign && assign.target() == counter.variable()) {
                first = assign.value();
            }
        }
        if (!(first instanceof Expr.Int start)
                || before.recovery() != Block.NONE
                || !before.calls().isEmpty()
                || before.effect().exposesGlobals()) {
            return null;
        }
        long laps = Math.abs((long) bound.value() - start.value()) / Math.abs(counter.step()) + 1;
        boolean farFromWrapping = Math.abs((long) bound.value()) < Integer.MAX_VALUE / 2;
        return farFromWrapping && laps * wholeCost <= SMALL ? first : null;
    }
}
