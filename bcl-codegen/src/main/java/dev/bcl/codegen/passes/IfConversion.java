package dev.bcl.codegen.passes;

import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.runtime.code.BranchFreeComparisons;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a small IF in a strip-mined loop for if-conversion by the JIT. The JIT turns an IF that only chooses values
 * into a conditional move, which cannot be mispredicted, but not if its arms also add different token counts. So the
 * count is computed without a branch.
 *
 * <pre>{@code
 * before                               after
 * if a < b then m = a; extra += 2      extra += 2 * less(a, b)
 *          else m = b                  if a < b then m = a else m = b
 * }</pre>
 */
final class IfConversion {
    private static final int MAX_ARM_WEIGHT = 32;

    /** What the blocks from a branch to a join add to the count, and their other statements. */
    private record Arm(int counted, List<Stmt> work) {}

    private final Draft draft;
    private final Variable count;

    /** For code that adds constants to a count. */
    IfConversion(Draft draft, Variable count) {
        this.draft = draft;
        this.count = count;
    }

    static Stmt increase(Position at, Variable count, Expr amount) {
        return new Stmt.Assign(at, count, Exprs.binary(BinaryOp.ADD, Exprs.load(count), amount));
    }

    /** Rewrites the IF that ends a block, if its arms only assign values and count different amounts. */
    void countWithoutBranch(int index) {
        if (!(draft.get(index).end() instanceof Terminator.Branch branch)
                || (branch.condition() instanceof Expr.Compare compare
                        && compare.left().type() != Type.INT)) {
            return;
        }
        List<Integer> yesPath = path(branch.yes());
        List<Integer> noPath = path(branch.no());
        for (int join : yesPath) {
            if (noPath.contains(join)) {
                Arm yes = arm(yesPath.subList(0, yesPath.indexOf(join)));
                Arm no = arm(noPath.subList(0, noPath.indexOf(join)));
                if (yes != null && no != null && yes.counted != no.counted) {
                    rewrite(index, branch, yes, no, join);
                }
                return;
            }
        }
    }

    private void rewrite(int index, Terminator.Branch branch, Arm yes, Arm no, int join) {
        Position at = branch.at();
        List<Stmt> statements = new ArrayList<>(draft.get(index).statements());
        Expr condition = branch.condition() instanceof Expr.Compare compare
                ? new Expr.Compare(
                        compare.relation(),
                        cheap(compare.left(), at, statements),
                        cheap(compare.right(), at, statements))
                : cheap(branch.condition(), at, statements);
        statements.add(increase(at, count, choose(condition, yes.counted, no.counted)));
        Terminator end = new Terminator.Branch(
                at, condition, draft.addStep(at, yes.work, join), draft.addStep(at, no.work, join));
        draft.set(index, draft.get(index).withStatements(statements).withEnd(end));
    }

    private static Expr choose(Expr condition, int ifYes, int ifNo) {
        return ifYes == 0 && ifNo != 0 && condition instanceof Expr.Compare
                ? choose(Exprs.not(condition), ifNo, 0)
                : Exprs.binary(
                        BinaryOp.ADD,
                        Exprs.binary(BinaryOp.MULTIPLY, truth(condition), Exprs.of(ifYes - ifNo)),
                        Exprs.of(ifNo));
    }

    /** 1 if a condition holds, else 0. */
    private static Expr truth(Expr condition) {
        if (condition instanceof Expr.Binary bit
                && bit.op() == BinaryOp.AND
                && bit.right().equals(Exprs.ONE)) {
            return condition;
        }
        Expr.Compare compare = condition instanceof Expr.Compare given
                ? given
                : new Expr.Compare(Relation.NOT_EQUAL, condition, Exprs.ZERO);
        return switch (compare.relation()) {
            case LESS -> StaticCalls.call(BranchFreeComparisons.class, "less", compare.left(), compare.right());
            case GREATER -> StaticCalls.call(BranchFreeComparisons.class, "less", compare.right(), compare.left());
            case AT_MOST -> StaticCalls.call(BranchFreeComparisons.class, "atMost", compare.left(), compare.right());
            case AT_LEAST -> StaticCalls.call(BranchFreeComparisons.class, "atMost", compare.right(), compare.left());
            case NOT_EQUAL -> StaticCalls.call(BranchFreeComparisons.class, "unequal", compare.left(), compare.right());
            case EQUAL -> Exprs.binary(BinaryOp.XOR, truth(Exprs.not(compare)), Exprs.ONE);
        };
    }

    /** An operand in a form that can be evaluated twice for next to nothing. */
    private static Expr cheap(Expr operand, Position at, List<Stmt> before) {
        if (isArithmetic(operand)) {
            return operand;
        }
        Variable kept = Variable.local("tested", Type.INT);
        before.add(new Stmt.Assign(at, kept, operand));
        return Exprs.load(kept);
    }

    private static boolean isArithmetic(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return !binary.op().divides() && isArithmetic(binary.left()) && isArithmetic(binary.right());
        }
        return expr.type() == Type.INT && (expr instanceof Expr.Int || expr instanceof Expr.Load);
    }

    /** A block and the few that follow it without a choice. */
    private List<Integer> path(int from) {
        List<Integer> path = new ArrayList<>(List.of(from));
        while (path.size() < 4 && draft.get(path.get(path.size() - 1)).end() instanceof Terminator.Jump jump) {
            path.add(jump.target());
        }
        return path;
    }

    private @Nullable Arm arm(List<Integer> blocks) {
        List<Stmt> work = new ArrayList<>();
        int counted = 0;
        int weight = 0;
        for (int member : blocks) {
            for (Stmt statement : draft.get(member).statements()) {
                if (!(statement instanceof Stmt.Assign assign) || !isArithmetic(assign.value())) {
                    return null;
                } else if (assign.target() == count
                        && assign.value() instanceof Expr.Binary sum
                        && sum.right() instanceof Expr.Int amount) {
                    counted += amount.value();
                } else {
                    work.add(assign);
                    weight += Weights.of(statement);
                }
            }
        }
        return weight <= MAX_ARM_WEIGHT ? new Arm(counted, work) : null;
    }
}
