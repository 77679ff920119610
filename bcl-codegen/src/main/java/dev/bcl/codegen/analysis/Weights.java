package dev.bcl.codegen.analysis;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Step;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import java.util.List;

/** Upper bounds on the bytes of bytecode that the emitter writes for pieces of IR. */
public final class Weights {
    /** Loading or storing a variable, a wide local included. */
    public static final int ACCESS = 4;

    /** Copying the fuel or the depth to or from the machine. */
    private static final int SYNC = 9;

    private Weights() {}

    /** Without the initial values of its locals. */
    public static long of(Procedure procedure) {
        long weight = 0;
        for (Block block : procedure.blocks()) {
            weight += of(block);
        }
        return weight;
    }

    public static int of(Block block) {
        int weight = block.recovery() == Block.NONE ? 0 : (2 + block.calls().size()) * SYNC + 12;
        for (Step step : block.steps()) {
            weight += of(step);
        }
        return weight;
    }

    public static int of(Step step) {
        int own;
        if (step instanceof Stmt.Call) {
            own = 34;
        } else if (step instanceof Stmt.Safepoint) {
            own = 16;
        } else if (step instanceof Terminator.Switch choice) {
            own = 16 + 4 * choice.cases().size();
        } else {
            own = step instanceof Stmt.Assign assign
                    ? access(assign.target())
                    : step instanceof Terminator.Branch || step instanceof Stmt.Charge ? 6 : ACCESS;
        }
        return own + of(step.operands());
    }

    /** Whether a value is a constant or a local, which the emitter can read again instead of keeping it. */
    public static boolean isAtHand(Expr value) {
        return value instanceof Expr.Int
                || (value instanceof Expr.Load load && !load.variable().isGlobal());
    }

    private static int access(Variable variable) {
        return ACCESS + (variable.home().isPresent() ? 3 : 0);
    }

    private static int of(List<Expr> exprs) {
        int weight = 0;
        for (Expr expr : exprs) {
            if (expr instanceof Expr.Invoke invoke) {
                weight += 3 + ACCESS + (invoke.builtin().effect().needsFuel() ? 3 * SYNC : 0);
                weight += invoke.builtin().canBeSlow() ? SYNC : 0;
            } else if (expr instanceof Expr.Index index) {
                // Two comparisons and the code that raises the fault, each of which reads the operands again.
                weight += 18 + 7 * ACCESS + (index.low() == 0 ? 0 : 14) + (isAtHand(index.count()) ? 0 : 2 * ACCESS);
            } else if (expr instanceof Expr.Compare) {
                weight += 9;
            } else {
                weight += expr instanceof Expr.Load load
                        ? access(load.variable())
                        : expr instanceof Expr.Register ? ACCESS : 3;
            }
            weight += of(expr.operands());
        }
        return weight;
    }
}
