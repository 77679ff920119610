package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.runtime.code.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the fuel out of a counted inner loop, which leaves the JIT the loop that a Java programmer would write.
 *
 * <p>The loop runs in chunks of as many laps as the fuel covers, and is charged on leaving a chunk for the laps that it
 * made. That charge is for the cheapest path; the edges of dearer paths carry the difference, so the count stays exact.
 * A short loop with constant bounds is one chunk and needs no safepoint.
 */
final class Hoisting {
    /** The most tokens in a lap that is worth hoisting, and in a whole loop that goes without a safepoint. */
    static final int SMALL = 400;

    private final Draft draft;
    private final Loops loops;
    private final Loop loop;
    private final Counter counter;
    private final List<Integer> body;
    private final Position at;

    /** The cheapest way from the header to the end of each block. */
    private final Map<Integer, Integer> reached = new HashMap<>();

    private int wholeCost;
    private int backCost;

    private Hoisting(Draft draft, Loops loops, Loop loop, Counter counter) {
        this.draft = draft;
        this.loops = loops;
        this.loop = loop;
        this.counter = counter;
        this.at = draft.get(counter.test()).end().at();
        body = new ArrayList<>(loops.blocks(loop));
        body.removeAll(counter.back());
        for (int block : counter.back()) {
            backCost += draft.get(block).cost();
        }
        wholeCost = backCost;
        for (int block : body) {
            int cheapest = block == loop.header() ? 0 : Integer.MAX_VALUE;
            for (int predecessor : loops.graph().predecessors(block)) {
                cheapest = Math.min(cheapest, reached.getOrDefault(predecessor, cheapest));
            }
            reached.put(block, cheapest + draft.get(block).cost());
            wholeCost += draft.get(block).cost();
        }
    }

    /**
     * Hoists a loop if it can. The edges inside it must still be as {@code loops} found them.
     *
     * @param check adds a block that tests the fuel and then goes on in the given one
     */
    static boolean apply(Draft draft, Loops loops, Loop loop, List<Block> original, IntUnaryOperator check) {
        if (!loop.children().isEmpty()) {
            return false;
        }
        int cost = 0;
        for (int index : loops.blocks(loop)) {
            Block block = original.get(index);
            cost += block.cost();
            if (cost > SMALL || block.recovery() != Block.NONE || Simplifier.seesTime(block)) {
                return false;
            }
        }
        Counter counter = cost == 0 ? null : Counter.of(loop, loops, original);
        if (counter != null) {
            new Hoisting(draft, loops, loop, counter).rewrite(original, check);
        }
        return counter != null;
    }

    private void rewrite(List<Block> original, IntUnaryOperator check) {
        Expr constantStart = constantStart(original);
        Variable start = Variable.local("start", Type.INT);
        Expr charge = Exprs.binary(
                BinaryOp.MULTIPLY,
                counter.lapsSince(constantStart != null ? constantStart : Exprs.load(start)),
                Exprs.of(reached(counter.test()) + backCost));
        for (int block : body) {
            chargeEdges(block, original, charge);
        }
        Block test = draft.get(counter.test());
        Terminator.Branch branch = (Terminator.Branch) test.end();
        boolean staysOnYes = loops.contains(loop, branch.yes());
        List<Stmt> settle = List.of(new Stmt.Charge(at, Exprs.binary(BinaryOp.SUBTRACT, charge, Exprs.of(backCost))));
        if (constantStart != null) {
            int exit = draft.addStep(at, settle, staysOnYes ? branch.no() : branch.yes());
            draft.set(
                    counter.test(),
                    test.withEnd(branch.with(
                            branch.operands(),
                            staysOnYes ? List.of(loop.header(), exit) : List.of(exit, loop.header()))));
            return;
        }
        // The header's place goes to the start of a chunk, so that every way into the loop passes there.
        int lap = draft.add(draft.get(loop.header()));
        int testNow = counter.test() == loop.header() ? lap : counter.test();
        int afterChunk = draft.add(Block.of(settle, branch));
        draft.redirect(
                counter.back().isEmpty() ? afterChunk : loop.latches().get(0),
                loop.header(),
                check.applyAsInt(loop.header()));
        Variable stop = Variable.local("stop", Type.INT);
        Expr value = Exprs.load(counter.variable());
        Expr before = Exprs.binary(BinaryOp.SUBTRACT, value, Exprs.of(counter.step()));
        Expr goesOn = Exprs.compare(counter.step() > 0 ? Relation.LESS : Relation.GREATER, before, Exprs.load(stop));
        draft.set(testNow, test.withEnd(new Terminator.Branch(at, goesOn, lap, afterChunk)));
        draft.set(
                loop.header(),
                Block.of(
                        List.of(new Stmt.Assign(at, start, value), new Stmt.Assign(at, stop, stop(value))),
                        new Terminator.Jump(at, lap)));
    }

    private int reached(int block) {
        return requireNonNull(reached.get(block));
    }

    /** Takes a block's cost away, and charges its edges with what the charge for whole laps does not cover. */
    private void chargeEdges(int index, List<Block> original, Expr laps) {
        Block block = draft.get(index).withCost(0);
        if (index != counter.test()) {
            block = block.retarget(target -> {
                Expr owed = loops.contains(loop, target)
                        ? Exprs.of(reached(index) + original.get(target).cost() - reached(target))
                        : Exprs.binary(BinaryOp.ADD, laps, Exprs.of(reached(index)));
                return owed instanceof Expr.Int tokens && tokens.value() == 0
                        ? target
                        : draft.addStep(at, List.of(new Stmt.Charge(at, owed)), target);
            });
        }
        draft.set(index, block);
    }

    /** Where the counter must stop, so that the lap before the last one cannot have used up the fuel. */
    private Expr stop(Expr value) {
        Expr fuel = Exprs.binary(BinaryOp.SUBTRACT, Expr.Register.FUEL, Exprs.ONE);
        Expr room = Exprs.binary(
                BinaryOp.MULTIPLY,
                Exprs.binary(BinaryOp.DIVIDE, fuel, Exprs.of(wholeCost)),
                Exprs.of(Math.abs(counter.step())));
        String method = counter.step() > 0 ? "risingStop" : "fallingStop";
        Builtin.Linkage linkage =
                new Builtin.Linkage(Checks.class.getName().replace('.', '/'), method, "(IIII)I", true, "");
        Builtin stop = new Builtin(
                "." + method,
                Collections.nCopies(4, Type.INT),
                Type.INT,
                Builtin.Effect.PURE,
                true,
                linkage,
                "",
                "",
                "");
        return new Expr.Invoke(stop, List.of(value, counter.bound(), Exprs.of(counter.margin()), room));
    }

    /** The counter's first value, if that and the bound are constants that make the whole loop small. */
    private @Nullable Expr constantStart(List<Block> original) {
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
