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
 * Fully unrolls a short inner loop of assignments with constant bounds, as in a filter or a matrix product. The unrolled
 * copy runs whenever the fuel covers all of it. The JIT would spend about as long entering and leaving such a loop as
 * running it.
 *
 * <pre>{@code
 * before                             after
 * i = 0                              i = 0
 * loop: s = s + a[i]; i = i + 1      if fuel <= 48 * cost goto loop
 *       if i < 48 goto loop          fuel -= 48 * cost
 *                                    s = s + a[0]; ...; s = s + a[47]; i = 48
 * }</pre>
 */
final class Unrolling {
    static final int MAX_ITERATIONS = 64;

    /** How much one procedure may grow. */
    private static final int MAX_GROWTH = 3_000;

    private int growth;

    /**
     * Unrolls a loop, or returns false and changes nothing if the loop does not qualify.
     *
     * @param draft has a fuel check on the back edge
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
        List<Stmt> statements = new Iterations(body, counter).write(trip);
        Terminator.Branch test = (Terminator.Branch) body.end();
        int tokens = trip.iterations() * body.cost();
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
    private static final class Iterations {
        private final Block body;
        private final InductionVariable counter;
        private final Set<Variable> assigned = new HashSet<>();

        /** The loop-invariant expressions, each with the local that holds it from the second iteration on. */
        private final Map<Expr, Variable> invariants = new LinkedHashMap<>();

        private int value;

        Iterations(Block body, InductionVariable counter) {
            this.body = body;
            this.counter = counter;
            body.collectAssigned(assigned);
        }

        List<Stmt> write(TripCount trip) {
            List<Stmt> statements = new ArrayList<>();
            value = trip.start();
            iteration(statements);
            // The first iteration has run their range checks, so hoisting them here moves no fault.
            for (Stmt statement : body.statements()) {
                hoistInvariants(statement.operands(), statements);
            }
            for (int iteration = 1; iteration < trip.iterations(); iteration++) {
                iteration(statements);
            }
            return statements;
        }

        private void iteration(List<Stmt> into) {
            for (Stmt statement : body.statements()) {
                into.add(statement.with(fold(statement.operands())));
                if (((Stmt.Assign) statement).target() == counter.variable()) {
                    value += counter.step();
                }
            }
        }

        private void hoistInvariants(List<Expr> exprs, List<Stmt> into) {
            for (Expr expr : exprs) {
                if (!isInvariant(expr)) {
                    hoistInvariants(expr.operands(), into);
                } else if (!expr.operands().isEmpty() && !invariants.containsKey(expr)) {
                    Variable kept = Variable.local("invariant", expr.type());
                    invariants.put(expr, kept);
                    into.add(new Stmt.Assign(body.at(), kept, expr));
                }
            }
        }

        private boolean isInvariant(Expr expr) {
            if (expr instanceof Expr.Load load) {
                return !assigned.contains(load.variable());
            }
            boolean isInvariant = expr instanceof Expr.Int || expr instanceof Expr.Binary || expr instanceof Expr.Index;
            for (Expr operand : expr.operands()) {
                isInvariant = isInvariant && isInvariant(operand);
            }
            return isInvariant;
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
            Variable kept = invariants.get(expr);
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
