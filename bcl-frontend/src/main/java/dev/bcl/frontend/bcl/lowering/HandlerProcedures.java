package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds the procedures through which events and errors reach their handlers. */
final class HandlerProcedures {
    private final Routines routines;
    private final Builtins builtins;

    HandlerProcedures(Routines routines, Builtins builtins) {
        this.routines = routines;
        this.builtins = builtins;
    }

    /**
     * The entry point of an event handler.
     *
     * @param restarts for each block that the handler may return to, the entry point that runs the program from there
     */
    Procedure event(Routine handler, Map<Integer, Integer> restarts) {
        Position at = handler.at;
        Stmt call = new Stmt.Call(at, handler.name, List.of(), Stmt.Nesting.UNCHECKED);
        List<Block> blocks = new ArrayList<>();
        if (routines.returnsTo.isEmpty() && routines.errorHandlers.isEmpty()) {
            blocks.add(Block.of(List.of(call), new Terminator.Return(at)));
        } else {
            // The event may have come between another subroutine's RETURN to a label and the jump there.
            Variable saved = Variable.local("saved", Type.INT);
            Expr resume = Exprs.load(routines.resume);
            blocks.add(Block.of(
                    List.of(new Stmt.Assign(at, saved, resume), new Stmt.Assign(at, routines.resume, Exprs.ZERO), call),
                    new Terminator.Jump(at, 1)));
            for (Map.Entry<Integer, Integer> restart : restarts.entrySet()) {
                Expr isThis = Exprs.compare(Relation.EQUAL, resume, Exprs.of(restart.getKey() + 1));
                blocks.add(
                        Block.of(List.of(), new Terminator.Branch(at, isThis, blocks.size() + 1, blocks.size() + 2)));
                blocks.add(Block.of(
                        List.of(
                                new Stmt.Assign(at, routines.resume, Exprs.ZERO),
                                new Stmt.Evaluate(at, builtins.call(".restartAt", Exprs.of(restart.getValue())))),
                        new Terminator.Unreachable(at)));
            }
            blocks.add(Block.of(
                    List.of(new Stmt.Assign(at, routines.resume, Exprs.load(saved))), new Terminator.Return(at)));
        }
        return new Procedure("event_" + handler.name, "", List.of(), false, blocks);
    }

    /**
     * The procedure that runs after a fault. An error in the handler ends the program. A handler that may leave by
     * GOTO cannot be told from the program, so then only the stack bounds its errors.
     *
     * @param handlersReturn whether no handler can get into the main program's code
     */
    Procedure error(boolean handlersReturn, Position at) {
        Variable busy = Variable.hidden("inErrorHandler", Type.INT);
        Expr overflows = Exprs.compare(Relation.GREATER, Expr.Register.DEPTH, Exprs.of(routines.maxDepth));
        int fatal = 1;
        int dispatch = 2;
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.of(
                List.of(), new Terminator.Branch(at, handlersReturn ? Exprs.load(busy) : overflows, fatal, dispatch)));
        blocks.add(
                Block.of(List.of(new Stmt.Evaluate(at, builtins.call(".unhandled"))), new Terminator.Unreachable(at)));
        List<Integer> cases = new ArrayList<>();
        for (Routines.ErrorHandler handler : routines.errorHandlers) {
            List<Stmt> steps = new ArrayList<>();
            steps.add(new Stmt.Assign(at, routines.symbols.system("_ERR_", at), builtins.call(".errorNumber")));
            steps.add(new Stmt.Assign(at, routines.symbols.system("_ERL_", at), builtins.call(".errorLine")));
            if (handler.subroutine() == null) {
                steps.add(new Stmt.Assign(at, routines.resume, Exprs.of(handler.jumpTo() + 1)));
            } else {
                steps.add(new Stmt.Assign(at, busy, Exprs.ONE));
                steps.add(new Stmt.Call(
                        handler.subroutine().at, handler.subroutine().name, List.of(), Stmt.Nesting.UNCHECKED));
                steps.add(new Stmt.Assign(at, busy, Exprs.ZERO));
            }
            blocks.add(Block.of(steps, new Terminator.Return(at)));
            cases.add(blocks.size());
        }
        blocks.add(
                dispatch,
                Block.of(List.of(), new Terminator.Switch(at, Exprs.load(routines.errorHandler), 1, cases, fatal)));
        return new Procedure(Routines.ON_ERROR, "ON ERROR", List.of(), handlersReturn, blocks);
    }
}
