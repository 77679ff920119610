package dev.bcl.codegen.passes;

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
import dev.bcl.runtime.code.Core;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The counter of a loop that adds a constant to a variable and then tests it, at the end of each iteration.
 *
 * @param test the block that does both
 * @param staysOnYes whether the loop goes on when that block's condition holds
 * @param relation how the variable compares to the bound while the loop goes on
 * @param back the blocks without statements between the test and the header
 */
record InductionVariable(
        Variable variable, int step, Relation relation, Expr bound, int test, boolean staysOnYes, List<Integer> back) {
    private static final int MAX_STEP = 128;

    /** A counter this far from wrapping cannot do so within one strip. */
    private static final int SAFE = Integer.MAX_VALUE - (Core.MAX_FUEL + 2) * MAX_STEP;

    /** The counter of an innermost loop, if it has one that no other statement in the blocks {@code among} assigns. */
    static @Nullable InductionVariable of(Loop loop, Loops loops, List<Block> blocks, Set<Integer> among) {
        if (!loop.isReducible() || loop.latches().size() != 1) {
            return null;
        }
        List<Integer> back = new ArrayList<>();
        int test = loop.latches().get(0);
        while (test != loop.header()
                && blocks.get(test).statements().isEmpty()
                && blocks.get(test).end() instanceof Terminator.Jump
                && loops.graph().predecessors(test).length == 1) {
            back.add(0, test);
            test = loops.graph().predecessors(test)[0];
        }
        Expr.Compare goesOn = condition(blocks.get(test), loop, loops);
        if (goesOn == null || !among.contains(test) || blocks.get(test).recovery() != Block.NONE) {
            return null;
        }
        List<Variable> assigned = new ArrayList<>();
        for (int block : among) {
            blocks.get(block).collectAssigned(assigned);
        }
        Expr.Compare mirrored =
                new Expr.Compare(goesOn.relation().mirrored(), /* left= */ goesOn.right(), /* right= */ goesOn.left());
        for (Expr.Compare compare : List.of(goesOn, mirrored)) {
            boolean fixed = compare.right() instanceof Expr.Int
                    || (compare.right() instanceof Expr.Load bound && !assigned.contains(bound.variable()));
            if (fixed
                    && compare.left() instanceof Expr.Load load
                    && Collections.frequency(assigned, load.variable()) == 1
                    && stepOf(load.variable(), blocks.get(test)) instanceof Expr.Int step
                    && approaches(step.value(), compare.relation())) {
                return new InductionVariable(
                        load.variable(),
                        step.value(),
                        compare.relation(),
                        compare.right(),
                        test,
                        loops.contains(
                                loop, ((Terminator.Branch) blocks.get(test).end()).yes()),
                        back);
            }
        }
        return null;
    }

    /** Whether each iteration steps a variable and tests it for leaving, so that the loop works toward an end. */
    static boolean bounds(Loop loop, Loops loops, List<Block> blocks) {
        Set<Integer> always = inEveryIteration(loop, loops, blocks);
        Set<Variable> tested = new HashSet<>();
        for (int block : always) {
            Expr.Compare compare = condition(blocks.get(block), loop, loops);
            for (Expr side : compare == null ? List.<Expr>of() : compare.operands()) {
                if (side instanceof Expr.Load load) {
                    tested.add(load.variable());
                }
            }
        }
        for (int block : always) {
            for (Stmt statement : blocks.get(block).statements()) {
                if (statement instanceof Stmt.Assign assign
                        && tested.contains(assign.target())
                        && stepOf(assign.target(), assign.value()) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Blocks that run in every iteration: those before the first fork and after the last join. */
    private static Set<Integer> inEveryIteration(Loop loop, Loops loops, List<Block> blocks) {
        Set<Integer> always = new HashSet<>();
        int at = loop.header();
        while (loops.innermost(at) == loop && always.add(at)) {
            List<Integer> inside = new ArrayList<>();
            for (int target : blocks.get(at).end().targets()) {
                if (loops.contains(loop, target)) {
                    inside.add(target);
                }
            }
            at = inside.size() == 1 ? inside.get(0) : at;
        }
        at = loop.latches().size() == 1 ? loop.latches().get(0) : at;
        while (loops.innermost(at) == loop && always.add(at)) {
            at = loops.graph().predecessors(at).length == 1 ? loops.graph().predecessors(at)[0] : at;
        }
        return always;
    }

    /** The comparison of integers under which a block stays in the loop, if it otherwise leaves. */
    private static Expr.@Nullable Compare condition(Block block, Loop loop, Loops loops) {
        if (block.end() instanceof Terminator.Branch branch
                && branch.condition() instanceof Expr.Compare compare
                && compare.left().type() == Type.INT
                && loops.contains(loop, branch.yes()) != loops.contains(loop, branch.no())) {
            return loops.contains(loop, branch.yes()) ? compare : (Expr.Compare) Exprs.not(compare);
        }
        return null;
    }

    private static @Nullable Expr stepOf(Variable variable, Block block) {
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Assign assign && assign.target() == variable) {
                return stepOf(variable, assign.value());
            }
        }
        return null;
    }

    /** What a new value of a variable adds to it; null if it is no such sum. */
    static @Nullable Expr stepOf(Variable variable, Expr value) {
        if (value instanceof Expr.Binary sum && sum.left() instanceof Expr.Load load && load.variable() == variable) {
            return sum.op() == BinaryOp.ADD
                    ? sum.right()
                    : sum.op() == BinaryOp.SUBTRACT ? Exprs.negate(sum.right()) : null;
        }
        return null;
    }

    private static boolean approaches(int step, Relation relation) {
        return switch (relation) {
            case LESS, AT_MOST -> step > 0 && step <= MAX_STEP;
            case GREATER, AT_LEAST -> step < 0 && step >= -MAX_STEP;
            default -> false;
        };
    }

    /** Whether the variable is so near to wrapping that a strip must be a single iteration. */
    Expr nearsWrapping() {
        return Exprs.compare(
                step > 0 ? Relation.GREATER : Relation.LESS, Exprs.load(variable), Exprs.of(step > 0 ? SAFE : -SAFE));
    }

    /**
     * The value at which the stepped variable ends a strip: after this iteration and at most {@code more} others, and not past the
     * bound. It always lies ahead of the variable, or the JIT would stop treating the loop as counted. It is worked out
     * with intrinsics alone, since a call that is not inlined makes the JIT keep the loop's variables on the stack.
     */
    Expr stop(Expr more) {
        String nearer = step > 0 ? "min" : "max";
        String further = step > 0 ? "max" : "min";
        Expr value = Exprs.load(variable);
        int slack = relation == Relation.AT_MOST || relation == Relation.AT_LEAST ? Integer.signum(step) : 0;
        Expr span =
                Exprs.binary(BinaryOp.MULTIPLY, StaticCalls.call(Math.class, "max", more, Exprs.ZERO), Exprs.of(step));
        Expr reach = plus(Exprs.binary(BinaryOp.ADD, value, span), step - slack);
        return StaticCalls.call(
                Math.class,
                further,
                plus(StaticCalls.call(Math.class, nearer, reach, bound), slack),
                plus(value, Integer.signum(step)));
    }

    private static Expr plus(Expr value, int constant) {
        return Exprs.binary(BinaryOp.ADD, value, Exprs.of(constant));
    }

    /** The iterations since the variable had a value. */
    Expr iterationsSince(Expr start) {
        Expr now = Exprs.load(variable);
        return Exprs.binary(
                BinaryOp.DIVIDE,
                step > 0 ? Exprs.binary(BinaryOp.SUBTRACT, now, start) : Exprs.binary(BinaryOp.SUBTRACT, start, now),
                Exprs.of(Math.abs(step)));
    }
}
