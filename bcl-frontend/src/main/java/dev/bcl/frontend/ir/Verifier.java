package dev.bcl.frontend.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Checks that a program is well formed. It runs on every front end's output, and in tests after each pass too. */
public final class Verifier {
    private final Map<String, Procedure> procedures;
    private final Procedure procedure;

    private Verifier(Map<String, Procedure> procedures, Procedure procedure) {
        this.procedures = procedures;
        this.procedure = procedure;
    }

    /** Throws {@link IllegalStateException} at the first violation. */
    public static void verify(Program program) {
        Map<String, Procedure> procedures = program.byName();
        if (procedures.size() != program.procedures().size()) {
            throw new IllegalStateException("bad IR: two procedures have one name");
        }
        for (String entry : program.entries()) {
            Procedure procedure = procedures.get(entry);
            if (procedure == null || !procedure.parameters().isEmpty()) {
                throw new IllegalStateException("bad IR: entry " + entry + " is not a procedure without parameters");
            }
        }
        for (Procedure procedure : program.procedures()) {
            Verifier verifier = new Verifier(procedures, procedure);
            for (Block block : procedure.blocks()) {
                verifier.check(block);
            }
        }
    }

    private void check(Block block) {
        require(block.cost() >= 0, block.end(), "a negative cost");
        for (int successor : block.successors()) {
            require(successor >= 0 && successor < procedure.blocks().size(), block.end(), "a jump to no block");
        }
        for (int target : block.end().targets()) {
            require(!procedure.blocks().get(target).isCleanUp(), block.end(), "a jump into a clean-up block");
        }
        require(!block.isCleanUp() || !block.canFail(), block.end(), "a clean-up block that can fail");
        for (Step step : block.steps()) {
            for (Expr operand : step.operands()) {
                check(operand, step);
            }
            require(
                    step instanceof Stmt.Evaluate || types(step.operands()).equals(expected(step)),
                    step,
                    "operands of the wrong types");
        }
    }

    private List<Type> expected(Step step) {
        if (step instanceof Stmt.Assign assign) {
            return List.of(assign.target().type());
        }
        if (step instanceof Stmt.Store store) {
            require(store.array().type().isArray(), step, "a store into what is no array");
            return List.of(store.array().type(), Type.INT, store.array().type().element());
        }
        if (step instanceof Stmt.Call call) {
            Procedure callee = procedures.get(call.procedure());
            require(callee != null, step, "a call of an unknown procedure");
            List<Type> types = new ArrayList<>();
            for (Variable parameter : requireNonNull(callee).parameters()) {
                require(!parameter.isGlobal(), step, "a global parameter");
                types.add(parameter.type());
            }
            return types;
        }
        return Collections.nCopies(step.operands().size(), Type.INT);
    }

    private void check(Expr expr, Step step) {
        for (Expr operand : expr.operands()) {
            check(operand, step);
        }
        require(fits(expr, types(expr.operands())), step, "an expression with operands of the wrong types");
    }

    private static boolean fits(Expr expr, List<Type> types) {
        if (expr instanceof Expr.Invoke invoke) {
            return types.equals(invoke.builtin().parameters());
        }
        if (expr instanceof Expr.Element) {
            return types.get(0).isArray() && types.get(1) == Type.INT;
        }
        if (expr instanceof Expr.Unary unary) {
            return switch (unary.op()) {
                case NEGATE -> types.get(0).isNumber();
                case TO_FLOAT, TO_SHORT -> types.get(0) == Type.INT;
                case TO_INT -> types.get(0) == Type.FLOAT;
                case LENGTH -> types.get(0).isArray();
            };
        }
        boolean floatsAllowed = expr instanceof Expr.Compare
                || (expr instanceof Expr.Binary binary && binary.op().takesFloats());
        return types.isEmpty()
                || (types.get(0) == types.get(1)
                        && (types.get(0) == Type.INT || (floatsAllowed && types.get(0) == Type.FLOAT)));
    }

    private static List<Type> types(List<Expr> exprs) {
        List<Type> types = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            types.add(expr.type());
        }
        return types;
    }

    private void require(boolean holds, Step step, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("bad IR in " + procedure.name() + " at " + step.at() + ": " + otherwise);
        }
    }
}
