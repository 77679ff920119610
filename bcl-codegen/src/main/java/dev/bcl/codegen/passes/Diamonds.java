package dev.bcl.codegen.passes;

import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.runtime.code.Masks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the fuel out of a small IF that only chooses values. The JIT turns such an IF into a conditional move, which
 * cannot be mispredicted, but not if its arms also differ in the fuel. So the difference is worked out by arithmetic.
 */
final class Diamonds {
    private static final int HEAVIEST_ARM = 32;

    /** The blocks from a branch to a join, and the tokens that they charge. */
    private record Arm(List<Integer> blocks, int tokens) {}

    private Diamonds() {}

    /** Looks at one block. No block before {@code first} may lead into the code that it is part of. */
    static void chargeWithoutBranch(Draft draft, int index, int first) {
        Block block = draft.get(index);
        if (!(block.end() instanceof Terminator.Branch branch)
                || (branch.condition() instanceof Expr.Compare compare
                        && compare.left().type() != Type.INT)) {
            return;
        }
        List<Integer> yesPath = path(draft, branch.yes());
        List<Integer> noPath = path(draft, branch.no());
        for (int join : yesPath) {
            if (noPath.contains(join)) {
                Arm yes = arm(draft, yesPath.subList(0, yesPath.indexOf(join)));
                Arm no = arm(draft, noPath.subList(0, noPath.indexOf(join)));
                if (yes != null && no != null && yes.tokens != no.tokens && isPrivate(draft, first, yes, no)) {
                    rewrite(draft, index, branch, yes, no);
                }
                return;
            }
        }
    }

    private static void rewrite(Draft draft, int index, Terminator.Branch branch, Arm yes, Arm no) {
        for (Arm arm : List.of(yes, no)) {
            for (int member : arm.blocks) {
                List<Stmt> statements = new ArrayList<>(draft.get(member).statements());
                statements.removeIf(statement -> statement instanceof Stmt.Charge);
                draft.set(member, draft.get(member).withStatements(statements));
            }
        }
        List<Stmt> statements = new ArrayList<>(draft.get(index).statements());
        Expr condition = branch.condition() instanceof Expr.Compare compare
                ? new Expr.Compare(
                        compare.relation(),
                        cheap(compare.left(), branch, statements),
                        cheap(compare.right(), branch, statements))
                : cheap(branch.condition(), branch, statements);
        Expr difference = Exprs.binary(BinaryOp.AND, mask(condition), Exprs.of(yes.tokens - no.tokens));
        statements.add(new Stmt.Charge(branch.at(), Exprs.binary(BinaryOp.ADD, difference, Exprs.of(no.tokens))));
        draft.set(
                index,
                draft.get(index).withStatements(statements).withEnd(branch.with(List.of(condition), branch.targets())));
    }

    /** -1 if a condition holds, else 0. */
    private static Expr mask(Expr condition) {
        if (condition instanceof Expr.Binary bit
                && bit.op() == BinaryOp.AND
                && bit.right() instanceof Expr.Int one
                && one.value() == 1) {
            return Exprs.negate(condition);
        }
        Expr.Compare compare = condition instanceof Expr.Compare given
                ? given
                : new Expr.Compare(Relation.NOT_EQUAL, condition, Exprs.ZERO);
        return switch (compare.relation()) {
            case LESS -> Helpers.call(Masks.class, "lessMask", compare.left(), compare.right());
            case GREATER -> Helpers.call(Masks.class, "lessMask", compare.right(), compare.left());
            case NOT_EQUAL -> Helpers.call(Masks.class, "unequalMask", compare.left(), compare.right());
            default -> Exprs.binary(BinaryOp.XOR, mask(Exprs.not(compare)), Exprs.of(-1));
        };
    }

    /** An operand in a form that can be evaluated twice for next to nothing. */
    private static Expr cheap(Expr operand, Terminator.Branch branch, List<Stmt> before) {
        if (isArithmetic(operand)) {
            return operand;
        }
        Variable kept = Variable.local("tested", Type.INT);
        before.add(new Stmt.Assign(branch.at(), kept, operand));
        return Exprs.load(kept);
    }

    private static boolean isArithmetic(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return !binary.op().divides() && isArithmetic(binary.left()) && isArithmetic(binary.right());
        }
        return expr.type() == Type.INT && (expr instanceof Expr.Int || expr instanceof Expr.Load);
    }

    /** A block and the few that follow it without a choice. */
    private static List<Integer> path(Draft draft, int from) {
        List<Integer> path = new ArrayList<>(List.of(from));
        while (path.size() < 4 && draft.get(path.get(path.size() - 1)).end() instanceof Terminator.Jump jump) {
            path.add(jump.target());
        }
        return path;
    }

    private static @Nullable Arm arm(Draft draft, List<Integer> blocks) {
        int tokens = 0;
        int weight = 0;
        for (int member : blocks) {
            for (Stmt statement : draft.get(member).statements()) {
                if (statement instanceof Stmt.Charge charge && charge.tokens() instanceof Expr.Int constant) {
                    tokens += constant.value();
                } else if (statement instanceof Stmt.Assign assign && isArithmetic(assign.value())) {
                    weight += Weights.of(statement);
                } else {
                    return null;
                }
            }
        }
        return weight <= HEAVIEST_ARM ? new Arm(blocks, tokens) : null;
    }

    /** Whether the branch is the only way into its arms.  */
    private static boolean isPrivate(Draft draft, int first, Arm yes, Arm no) {
        List<Integer> members = new ArrayList<>(yes.blocks);
        members.addAll(no.blocks);
        int edges = 0;
        for (int index = first; index < draft.blocks().size(); index++) {
            for (int successor : draft.get(index).successors()) {
                edges += members.contains(successor) ? 1 : 0;
            }
        }
        return edges == members.size();
    }
}
