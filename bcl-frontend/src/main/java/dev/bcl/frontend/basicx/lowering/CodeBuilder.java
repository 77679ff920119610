package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The blocks of one procedure as they are built, with the local variables that its start has to set up. */
final class CodeBuilder {
    private final FlowBuilder flow = new FlowBuilder();
    private final List<Stmt> pending = new ArrayList<>();
    private final List<Storage> locals = new ArrayList<>();
    private int temporaries;

    /** The place of the statement that is being lowered. */
    Position at;

    /** Block 0 is left for what sets up the locals, and the body starts in block 1. */
    CodeBuilder(Position at) {
        this.at = at;
        flow.reserve(at);
        flow.begin(at);
    }

    List<Storage> locals() {
        return locals;
    }

    int reserve() {
        return flow.reserve(at);
    }

    /** Continues in a reserved block, into which the current block falls through. */
    void begin(int block) {
        flush();
        flow.begin(block, at);
    }

    /** Starts a statement in a block of its own. */
    void statement(Position place, int tokens) {
        flush();
        flow.begin(at);
        at = place;
        flow.charge(tokens);
    }

    void jump(int target) {
        end(new Terminator.Jump(at, target));
    }

    /** Goes to {@code no} unless a condition holds. */
    void goOnIf(Expr condition, int no) {
        int yes = reserve();
        branch(condition, yes, no);
        begin(yes);
    }

    void branch(Expr condition, int yes, int no) {
        end(new Terminator.Branch(at, condition, yes, no));
    }

    /** Ends the current block. What follows goes into an unreachable one. */
    void end(Terminator terminator) {
        flush();
        flow.end(terminator);
        flow.begin(at);
    }

    private void flush() {
        for (Stmt statement : pending) {
            flow.emit(statement);
        }
        pending.clear();
    }

    void emit(Stmt statement) {
        pending.add(statement);
    }

    void assign(Variable variable, Expr value) {
        emit(new Stmt.Assign(at, variable, value));
    }

    void evaluate(Expr value) {
        emit(new Stmt.Evaluate(at, value));
    }

    /** Evaluates an expression into a temporary now, and gives the load of that temporary. */
    Expr keep(Expr value) {
        return keepAt(pending.size(), value);
    }

    private Expr keepAt(int position, Expr value) {
        if (Exprs.isConstant(value)) {
            return value;
        }
        Variable kept = Variable.local("t" + temporaries++, value.type());
        pending.add(position, new Stmt.Assign(at, kept, value));
        return Exprs.load(kept);
    }

    /**
     * Keeps operands in their order of evaluation. A call of a Function is a statement in the IR, so in {@code a +
     * F(x)} the value of {@code a} is saved in a temporary before the call.
     */
    final class Operands {
        private final List<Expr> exprs = new ArrayList<>();
        private final List<Integer> positions = new ArrayList<>();

        void add(Expr expr) {
            exprs.add(expr);
            positions.add(pending.size());
        }

        List<Expr> done() {
            int end = pending.size();
            for (int i = exprs.size() - 1; i >= 0; i--) {
                if (positions.get(i) < end) {
                    exprs.set(i, keepAt(positions.get(i), exprs.get(i)));
                }
            }
            return exprs;
        }
    }

    Operands operands() {
        return new Operands();
    }

    /** Removes and gives the statements that have been emitted into the current block. */
    List<Stmt> takePending() {
        List<Stmt> taken = List.copyOf(pending);
        pending.clear();
        return taken;
    }

    List<Block> finish(Position start, List<Stmt> setUp) {
        flow.blocks().set(0, Block.of(setUp, new Terminator.Jump(start, 1)));
        return flow.blocks();
    }
}
