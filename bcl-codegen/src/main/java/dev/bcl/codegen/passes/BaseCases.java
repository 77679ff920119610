package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Loops;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Inlines the base case of a recursive procedure at its own calls. In a tree of calls, half are leaves, and these are no
 * longer made. The procedure must start with a test, one branch of which returns without failing, waiting or calling.
 *
 * <pre>{@code
 * before                                 after
 * f(n): if n < 2 then r = n; return      f(n): if n < 2 then r = n; return
 *       call f(n - 1)                          m = n - 1
 *                                              if m < 2 then r = m else call f(m)
 * }</pre>
 */
final class BaseCases {
    private static final int MAX_WEIGHT = 150;
    private static final int MAX_CALLS = 4;

    private final Procedure procedure;
    private final int maxDepth;
    private final Block test;
    private final boolean onYes;
    private final Block answer;

    private BaseCases(Procedure procedure, int maxDepth, boolean onYes, Block answer) {
        this.procedure = procedure;
        this.maxDepth = maxDepth;
        this.test = procedure.blocks().get(0);
        this.onYes = onYes;
        this.answer = answer;
    }

    /** Takes a procedure that has been simplified. */
    static Procedure apply(Procedure procedure, int maxDepth) {
        Block test = procedure.blocks().get(0);
        if (!(test.end() instanceof Terminator.Branch branch) || !canRunTwice(test)) {
            return procedure;
        }
        for (int target : branch.targets()) {
            Block answer = answer(procedure.blocks(), target);
            if (answer != null) {
                return new BaseCases(procedure, maxDepth, target == branch.yes(), answer).rewrite();
            }
        }
        return procedure;
    }

    private static boolean canRunTwice(Block test) {
        for (Stmt statement : test.statements()) {
            if (!(statement instanceof Stmt.Assign assign)
                    || assign.target().isGlobal()
                    || Exprs.invokes(assign.operands())) {
                return false;
            }
        }
        return Weights.of(test) <= MAX_WEIGHT
                && Inliner.isPlain(List.of(test))
                && !Exprs.invokes(test.end().operands());
    }

    /** The blocks from {@code first} to a return as one block; null if they branch, are large or have effects. */
    private static @Nullable Block answer(List<Block> blocks, int first) {
        List<Stmt> statements = new ArrayList<>();
        int cost = 0;
        int weight = 0;
        for (Block block = blocks.get(first);
                ;
                block = blocks.get(block.end().targets().get(0))) {
            statements.addAll(block.statements());
            cost += block.cost();
            weight += Weights.of(block);
            if (weight > MAX_WEIGHT || !Inliner.isPlain(List.of(block))) {
                return null;
            }
            if (!(block.end() instanceof Terminator.Jump)) {
                return block.end() instanceof Terminator.Return
                        ? new Block(cost, statements, block.end(), Block.NONE)
                        : null;
            }
        }
    }

    private Procedure rewrite() {
        Draft draft = new Draft(procedure.blocks());
        Loops loops = new Loops(procedure.blocks());
        int expanded = 0;
        for (int index : loops.layout()) {
            int rest = index;
            for (Stmt.Call call : draft.get(index).calls()) {
                if (!call.procedure().equals(procedure.name())
                        || loops.innermost(index) != null
                        || draft.get(index).recovery() != Block.NONE
                        || ++expanded > MAX_CALLS) {
                    break;
                }
                rest = expand(draft, rest, call);
            }
        }
        return procedure.withBlocks(draft.blocks());
    }

    /** Puts the test before the first call in a block, and gives the block with what followed the call. */
    private int expand(Draft draft, int index, Stmt.Call call) {
        Position at = call.at();
        Block caller = draft.get(index);
        int position = caller.statements().indexOf(call);
        int rest = draft.addRest(caller, position);
        Map<Variable, Variable> copies = Inliner.freshLocals(procedure);
        List<Stmt> before = new ArrayList<>(caller.statements().subList(0, position));
        List<Expr> arguments = new ArrayList<>();
        for (Variable parameter : procedure.parameters()) {
            Variable argument = Variable.local(parameter.name(), parameter.type());
            before.add(new Stmt.Assign(at, argument, call.operands().get(arguments.size())));
            before.add(new Stmt.Assign(at, requireNonNull(copies.get(parameter)), Exprs.load(argument)));
            arguments.add(Exprs.load(argument));
        }
        Block tested = test.rename(copies);

        // An explicit charge: given a cost, the fuel pass could put a safepoint between the test and the base case.
        List<Stmt> answered = new ArrayList<>(answer.rename(copies).statements());
        answered.add(0, new Stmt.Charge(at, Exprs.of(test.cost() + answer.cost())));
        int called = draft.addStep(
                at, List.of(new Stmt.Call(at, call.procedure(), arguments, Stmt.Nesting.UNCHECKED)), rest);
        int spared = draft.addStep(at, answered, rest);
        Terminator choice = new Terminator.Branch(
                at, tested.end().operands().get(0), onYes ? spared : called, onYes ? called : spared);
        // A call that is too deep must be made, and fail.
        Expr hasRoom = Exprs.compare(Relation.LESS, Expr.Register.DEPTH, Exprs.of(maxDepth));

        int attempt = draft.add(Block.of(tested.statements(), choice));
        int refusal = draft.addStep(at, List.of(call.with(arguments)), rest);
        draft.set(index, caller.withStatements(before).withEnd(new Terminator.Branch(at, hasRoom, attempt, refusal)));
        return rest;
    }
}
