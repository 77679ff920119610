package dev.bcl.codegen.passes;

import dev.bcl.codegen.analysis.Loop;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes out the laps of a short inner loop that only sums up, as in a filter or a matrix product, for use whenever the
 * fuel covers them all. The JIT would spend about as long getting into and out of such a loop as in it.
 */
final class Unrolling {
    static final int MAX_ITERATIONS = 64;

    /** How much one procedure may grow. */
    private static final int MAX_GROWTH = 3_000;

    private int growth;

    /**
     * Says false, with nothing changed, if the loop does not suit.
     *
     * @param draft has a check on the edge back to the header
     */
    boolean apply(Draft draft, Loop loop, InductionVariable counter, TripCount trip) {
        Block body = draft.get(loop.header());
        if (loop.nesting() == 1 || loop.to() - loop.from() != 1 || body.recovery() != Block.NONE) {
            return false;
        }
        for (Stmt statement : body.statements()) {
            if (!(statement instanceof Stmt.Assign)) {
                return false;
            }
        }
        List<Stmt> statements = new Laps(body, counter).write(trip);
        Terminator.Branch test = (Terminator.Branch) body.end();
        int tokens = trip.laps() * body.cost();
        statements.add(0, new Stmt.Charge(body.at(), Exprs.of(tokens)));
        Block unrolled =
                Block.of(statements, new Terminator.Jump(test.at(), counter.staysOnYes() ? test.no() : test.yes()));
        if (growth + Weights.of(unrolled) > MAX_GROWTH) {
            return false;
        }
        growth += Weights.of(unrolled);
        int plain = draft.add(body);
        int check = counter.staysOnYes() ? test.yes() : test.no();
        int safepoint = ((Terminator.Branch) draft.get(check).end()).yes();
        draft.redirect(safepoint, loop.header(), plain);
        draft.redirect(check, loop.header(), plain);
        Expr covered = Exprs.compare(Relation.GREATER, Expr.Register.FUEL, Exprs.of(tokens));
        draft.set(
                loop.header(),
                Block.of(List.of(), new Terminator.Branch(body.at(), covered, draft.add(unrolled), plain)));
        return true;
    }

    /** Copies of a body, each with the counter's value put in. */
    private static final class Laps {
        private final Block body;
        private final InductionVariable counter;
        private final Set<Variable> assigned = new HashSet<>();

        /** The offsets that no lap changes, each with the local that holds it from the second lap on. */
        private final Map<Expr, Variable> steady = new LinkedHashMap<>();

        private int value;

        Laps(Block body, InductionVariable counter) {
            this.body = body;
            this.counter = counter;
            body.collectAssigned(assigned);
        }

        List<Stmt> write(TripCount trip) {
            List<Stmt> statements = new ArrayList<>();
            value = trip.start();
            lap(statements);
            // The first lap has made their checks.
            for (Stmt statement : body.statements()) {
                keepSteady(statement.operands(), statements);
            }
            for (int lap = 1; lap < trip.laps(); lap++) {
                lap(statements);
            }
            return statements;
        }

        private void lap(List<Stmt> into) {
            for (Stmt statement : body.statements()) {
                into.add(statement.with(fold(statement.operands())));
                if (((Stmt.Assign) statement).target() == counter.variable()) {
                    value += counter.step();
                }
            }
        }

        private void keepSteady(List<Expr> exprs, List<Stmt> into) {
            for (Expr expr : exprs) {
                if (!isSteady(expr)) {
                    keepSteady(expr.operands(), into);
                } else if (!expr.operands().isEmpty() && !steady.containsKey(expr)) {
                    Variable kept = Variable.local("steady", expr.type());
                    steady.put(expr, kept);
                    into.add(new Stmt.Assign(body.at(), kept, expr));
                }
            }
        }

        private boolean isSteady(Expr expr) {
            if (expr instanceof Expr.Load load) {
                return !assigned.contains(load.variable());
            }
            boolean isSteady = expr instanceof Expr.Int || expr instanceof Expr.Binary || expr instanceof Expr.Index;
            for (Expr operand : expr.operands()) {
                isSteady = isSteady && isSteady(operand);
            }
            return isSteady;
        }

        private List<Expr> fold(List<Expr> exprs) {
            List<Expr> folded = new ArrayList<>();
            for (Expr expr : exprs) {
                folded.add(fold(expr));
            }
            return folded;
        }

        private Expr fold(Expr expr) {
            if (expr instanceof Expr.Load load) {
                return load.variable() == counter.variable() ? Exprs.of(value) : load;
            }
            Variable kept = steady.get(expr);
            if (kept != null) {
                return Exprs.load(kept);
            }
            List<Expr> operands = fold(expr.operands());
            if (expr instanceof Expr.Binary binary) {
                return Exprs.binary(binary.op(), operands.get(0), operands.get(1));
            }
            return expr instanceof Expr.Index index && index.count() instanceof Expr.Int count
                    ? Exprs.index(operands.get(0), index.low(), count.value(), count, index.what())
                    : expr.with(operands);
        }
    }
}
