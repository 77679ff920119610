package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.program.Effect;
import dev.bcl.codegen.analysis.Liveness;
import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Step;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Inlines small procedures into the innermost loops that call them, because a loop with a call cannot be strip-mined.
 * Only a procedure that cannot fail, wait or loop is inlined, so no call chain in an error message ever lacks it.
 *
 * <pre>{@code
 * before                     after
 * loop: call add(i)          loop: n = i; sum = sum + n
 * add(n): sum = sum + n      add(n): sum = sum + n
 * }</pre>
 */
final class Inliner {
    private static final int MAX_WEIGHT = 400;

    /** Calls within a procedure that is copied are followed at least this deep. */
    private static final int LEVELS = 2;

    /** How much a procedure may grow, which keeps a class's size linear in its source. */
    private static final int MAX_GROWTH = 1_500;

    /** A procedure that can be copied, with the locals that it reads before it assigns them. */
    private record Leaf(Procedure procedure, List<Variable> unset) {}

    private final Map<String, Leaf> leaves = new HashMap<>();

    /** Takes procedures that have been simplified. */
    Inliner(List<Procedure> procedures) {
        for (int level = 0; level < LEVELS; level++) {
            for (Procedure procedure : procedures) {
                if (!leaves.containsKey(procedure.name())
                        && !procedure.atomic()
                        && Weights.of(procedure) <= MAX_WEIGHT) {
                    consider(flatten(procedure));
                }
            }
        }
    }

    /** A procedure that calls only what can be copied can be copied too, with those inside it. */
    private Procedure flatten(Procedure procedure) {
        Draft draft = new Draft(procedure.blocks());
        for (int index = 0; index < procedure.blocks().size(); index++) {
            int rest = index;
            for (Stmt.Call call : draft.get(index).calls()) {
                Leaf leaf = leaves.get(call.procedure());
                if (leaf == null || call.nesting() == Stmt.Nesting.CHECKED) {
                    return procedure;
                }
                rest = expand(draft, rest, call, leaf);
            }
        }
        return draft.blocks().size() == procedure.blocks().size()
                ? procedure
                : Simplifier.apply(procedure.withBlocks(draft.blocks()));
    }

    private void consider(Procedure procedure) {
        if (Weights.of(procedure) <= MAX_WEIGHT && isPlain(procedure.blocks())) {
            Loops loops = new Loops(procedure.blocks());
            List<Variable> unset = new ArrayList<>(new Liveness(procedure.blocks(), loops.graph()).at(0));
            unset.removeAll(procedure.parameters());
            if (loops.all().isEmpty() && areNumbers(unset)) {
                leaves.put(procedure.name(), new Leaf(procedure, unset));
            }
        }
    }

    private static boolean areNumbers(List<Variable> variables) {
        for (Variable variable : variables) {
            if (!variable.type().isNumber()) {
                return false;
            }
        }
        return true;
    }

    /** Whether blocks can run in another procedure's frame without anything telling the difference. */
    static boolean isPlain(List<Block> blocks) {
        for (Block block : blocks) {
            if (block.canFail() || block.recovery() != Block.NONE || block.effect() != Effect.PURE) {
                return false;
            }
            for (Step step : block.steps()) {
                if (readsRegister(step.operands())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean readsRegister(List<Expr> exprs) {
        for (Expr expr : exprs) {
            if (expr instanceof Expr.Register || readsRegister(expr.operands())) {
                return true;
            }
        }
        return false;
    }

    Procedure apply(Procedure procedure) {
        if (leaves.isEmpty()) {
            return procedure;
        }
        Loops loops = new Loops(procedure.blocks());
        Draft draft = new Draft(procedure.blocks());
        long growth = 0;
        for (Loop loop : loops.all()) {
            for (int index : loop.children().isEmpty() ? loops.blocks(loop) : List.<Integer>of()) {
                int rest = index;
                for (Stmt.Call call : draft.get(index).calls()) {
                    Leaf leaf = leaves.get(call.procedure());
                    if (leaf == null || call.nesting() == Stmt.Nesting.CHECKED || growth > MAX_GROWTH) {
                        break;
                    }
                    growth += Weights.of(leaf.procedure);
                    rest = expand(draft, rest, call, leaf);
                }
            }
        }
        return growth == 0 ? procedure : Simplifier.apply(procedure.withBlocks(draft.blocks()));
    }

    /** Replaces the first call in a block, and gives the block with what followed it. */
    private static int expand(Draft draft, int index, Stmt.Call call, Leaf leaf) {
        Block caller = draft.get(index);
        List<Stmt> statements = caller.statements();
        int position = statements.indexOf(call);
        int rest = draft.addRest(caller, position);
        Map<Variable, Variable> copies = freshLocals(leaf.procedure);
        int first = draft.blocks().size();
        for (Block block : leaf.procedure.blocks()) {
            Block copy = block.rename(copies).retarget(target -> first + target);
            draft.add(
                    copy.end() instanceof Terminator.Return end
                            ? copy.withEnd(new Terminator.Jump(end.at(), rest))
                            : copy);
        }
        List<Stmt> before = new ArrayList<>(statements.subList(0, position));
        for (int i = 0; i < call.operands().size(); i++) {
            Variable parameter =
                    requireNonNull(copies.get(leaf.procedure.parameters().get(i)));
            before.add(new Stmt.Assign(call.at(), parameter, call.operands().get(i)));
        }
        for (Variable local : leaf.unset) {
            Expr zero = local.type() == Type.INT ? Exprs.ZERO : new Expr.Real(0);
            before.add(new Stmt.Assign(call.at(), requireNonNull(copies.get(local)), zero));
        }
        draft.set(index, caller.withStatements(before).withEnd(new Terminator.Jump(call.at(), first)));
        return rest;
    }

    static Map<Variable, Variable> freshLocals(Procedure procedure) {
        List<Variable> mentioned = new ArrayList<>(procedure.parameters());
        for (Block block : procedure.blocks()) {
            block.collectMentions(mentioned);
        }
        Map<Variable, Variable> copies = new HashMap<>();
        for (Variable variable : mentioned) {
            if (!variable.isGlobal()) {
                copies.putIfAbsent(variable, Variable.local(variable.name(), variable.type()));
            }
        }
        return copies;
    }
}
