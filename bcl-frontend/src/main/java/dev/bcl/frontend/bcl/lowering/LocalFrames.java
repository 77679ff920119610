package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives routines their LOCAL variables. On the device such a name means the latest call's variable anywhere in the
 * program, so in general a call saves the global of that name and restores it. Where no other code can see the variable
 * during the call, it becomes a true local.
 */
final class LocalFrames {
    private static final int MAX_LOCALS = 100;

    private final Routines routines;
    private final Builtins builtins;
    private final Diagnostics diagnostics;
    private final List<Block> blocks;
    private final Map<Routine, List<Variable>> locals = new HashMap<>();

    LocalFrames(Routines routines, Collection<Routine> used, Builtins builtins, Diagnostics diagnostics) {
        this.routines = routines;
        this.builtins = builtins;
        this.diagnostics = diagnostics;
        this.blocks = routines.flow().blocks();
        for (Routine routine : used) {
            Set<Variable> declared = new LinkedHashSet<>();
            if (routine.kind != Routine.Kind.MAIN && !routines.locals.isEmpty()) {
                // The nearest LOCAL comes first, and so takes the arguments.
                for (int block : routines.flow().reach(routine.entry)) {
                    declared.addAll(routines.locals.getOrDefault(block, List.of()));
                }
            }
            if (declared.size() > MAX_LOCALS) {
                throw diagnostics.limit(
                        routine.at, routine.title + " has more LOCAL variables than the limit of " + MAX_LOCALS);
            }
            locals.put(routine, List.copyOf(declared));
            for (int caller : routine.kind == Routine.Kind.FUNCTION ? routine.callers : List.<Integer>of()) {
                fitArguments(routine, caller);
            }
        }
    }

    private List<Variable> locals(Routine routine) {
        return locals.getOrDefault(routine, List.of());
    }

    /** A caller may pass too few arguments, or too many. */
    private void fitArguments(Routine function, int caller) {
        List<Stmt> statements = new ArrayList<>(blocks.get(caller).statements());
        Stmt.Call call = (Stmt.Call) statements.remove(statements.size() - 1);
        List<Expr> given = new ArrayList<>(call.operands());
        List<Variable> wanted = locals(function);
        boolean countsArguments = routines.symbols.mentions("_ARG_");
        for (int i = 0; (countsArguments || given.size() > wanted.size()) && i < given.size(); i++) {
            Variable kept = Variable.local("argument" + i, given.get(i).type());
            statements.add(new Stmt.Assign(call.at(), kept, given.set(i, Exprs.load(kept))));
        }
        if (countsArguments) {
            statements.add(
                    new Stmt.Assign(call.at(), routines.symbols.system("_ARG_", call.at()), Exprs.of(given.size())));
        }
        List<Expr> arguments = new ArrayList<>();
        for (Variable local : wanted) {
            Expr argument = arguments.size() < given.size() ? given.get(arguments.size()) : initial(local);
            if (argument.type() != initial(local).type()) {
                diagnostics.error(
                        call.at(),
                        BclErrors.TYPE_MISMATCH,
                        "argument " + (arguments.size() + 1) + " of " + function.title + " goes into " + local.name()
                                + ", and so must be "
                                + Overloads.describe(initial(local).type()));
            }
            arguments.add(argument);
        }
        statements.add(call.with(arguments));
        blocks.set(caller, blocks.get(caller).withStatements(statements));
    }

    private static Expr initial(Variable local) {
        return local.type() == Type.BUFFER ? new Expr.Text("") : Exprs.ZERO;
    }

    /**
     * The procedure of a routine.
     *
     * @param body its blocks, to the first of which nothing jumps
     * @param exposed says whether code outside the body can see a variable during the call
     */
    Procedure procedure(Routine routine, List<Block> body, Predicate<Variable> exposed) {
        Position at = body.get(0).at();
        boolean function = routine.kind == Routine.Kind.FUNCTION;
        List<Variable> parameters = new ArrayList<>();
        Map<Variable, Variable> promoted = new HashMap<>();
        List<Stmt> prologue = new ArrayList<>();
        List<Stmt> epilogue = new ArrayList<>();
        for (Variable variable : locals(routine)) {
            Variable own = Variable.local(variable.name(), initial(variable).type());
            if (function) {
                parameters.add(own);
            }
            Expr global = Exprs.load(variable);
            Variable saved = Variable.local("outer_" + variable.name(), own.type());
            if (variable.type() == Type.BUFFER) {
                prologue.add(new Stmt.Assign(at, saved, builtins.call(".save", global)));
                prologue.add(new Stmt.Evaluate(at, builtins.call(".bind", global, Exprs.load(own))));
                epilogue.add(new Stmt.Evaluate(at, builtins.call(".bind", global, Exprs.load(saved))));
            } else if (exposed.test(variable)) {
                prologue.add(new Stmt.Assign(at, saved, global));
                prologue.add(new Stmt.Assign(at, variable, Exprs.load(own)));
                epilogue.add(new Stmt.Assign(at, variable, Exprs.load(saved)));
            } else {
                promoted.put(variable, own);
            }
        }
        List<Block> result = new ArrayList<>();
        for (Block block : body) {
            Block renamed = promoted.isEmpty() ? block : block.rename(promoted);
            boolean restores = !epilogue.isEmpty() && block.end() instanceof Terminator.Return;
            result.add(
                    restores ? renamed.withEnd(new Terminator.Jump(block.end().at(), body.size())) : renamed);
        }
        prologue.addAll(result.get(0).statements());
        result.set(0, result.get(0).withStatements(prologue));
        result.add(Block.of(epilogue, new Terminator.Return(at)));
        return new Procedure(routine.name, routine.title, parameters, function, result);
    }

    /** The variables that the code of a routine's own unit mentions and does not declare. */
    Set<Variable> free(Set<Variable> mentioned, @Nullable Routine owner) {
        Set<Variable> free = new HashSet<>(mentioned);
        if (owner != null) {
            locals(owner).forEach(free::remove);
        }
        return free;
    }
}
