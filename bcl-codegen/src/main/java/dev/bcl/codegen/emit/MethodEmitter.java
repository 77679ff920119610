package dev.bcl.codegen.emit;

import dev.bcl.codegen.analysis.Liveness;
import dev.bcl.codegen.analysis.Loops;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.runtime.code.Core;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Emits the body of one procedure. */
final class MethodEmitter {
    private final Procedure procedure;
    private final int maxDepth;
    private final Code code;
    private final MethodVisitor out;
    private final ExprEmitter exprs;
    private final Label[] labels;
    private final Map<Integer, Label> catchers = new LinkedHashMap<>();
    private final RangeChecks rangeChecks;

    MethodEmitter(Procedure procedure, int maxDepth, Members members, MethodVisitor out) {
        this.procedure = procedure;
        this.maxDepth = maxDepth;
        this.out = out;
        this.code = new Code(out, members, procedure.parameters());
        this.rangeChecks = new RangeChecks(code);
        this.exprs = new ExprEmitter(code, rangeChecks);
        this.labels = new Label[procedure.blocks().size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = new Label();
        }
    }

    /** Emits the method, and gives the lowest line in it. */
    int emit() {
        Loops loops = new Loops(procedure.blocks());
        out.visitCode();
        for (Variable local : new Liveness(procedure.blocks(), loops.graph()).at(0)) {
            if (!procedure.parameters().contains(local)) {
                initialize(local);
            }
        }
        List<Integer> layout = loops.layout();
        for (int i = 0; i < layout.size(); i++) {
            block(layout.get(i), i + 1 < layout.size() ? layout.get(i + 1) : Block.NONE);
        }
        for (Map.Entry<Integer, Label> catcher : catchers.entrySet()) {
            catcher(catcher.getKey(), catcher.getValue());
        }
        rangeChecks.emit(exprs);
        out.visitMaxs(0, 0);
        out.visitEnd();
        return code.firstLine();
    }

    private void initialize(Variable local) {
        switch (local.type()) {
            case INT -> code.push(0);
            case FLOAT -> out.visitInsn(Opcodes.FCONST_0);
            case TEXT -> out.visitLdcInsn("");
            default -> out.visitInsn(Opcodes.ACONST_NULL);
        }
        code.store(local);
    }

    private void block(int index, int following) {
        Block block = procedure.blocks().get(index);
        boolean cleansUp = block.recovery() != Block.NONE
                && procedure.blocks().get(block.recovery()).isCleanUp();
        boolean recovers = block.recovery() != Block.NONE && !cleansUp;
        // Where the machine may have changed the fuel before a fault, its copy is the one to go on with.
        boolean synced =
                recovers && (block.effect().needsFuel() || !block.calls().isEmpty());
        List<Stmt> statements = block.statements();
        int charges = !statements.isEmpty() && statements.get(0) instanceof Stmt.Charge ? 1 : 0;
        out.visitLabel(labels[index]);
        statements(statements.subList(0, charges));
        if (synced) {
            code.publish(code.fuel);
        }
        for (Stmt statement : statements.subList(charges, statements.size())) {
            statements(List.of(statement));
            if (synced && statement instanceof Stmt.Call) {
                code.publish(code.fuel);
            }
        }
        // The range of a handler may not be empty.
        terminator(
                block.end(),
                block.recovery() != Block.NONE
                                && statements.isEmpty()
                                && block.end().operands().isEmpty()
                        ? Block.NONE
                        : following);
        Label handler = cleansUp ? labels[block.recovery()] : null;
        if (recovers) {
            int key = synced ? ~block.recovery() : block.recovery();
            catchers.putIfAbsent(key, new Label());
            handler = catchers.get(key);
        }
        String caught = recovers ? Descriptors.FAULT : null;
        rangeChecks.cover(handler, caught);
        if (handler != null) {
            // The block's handler is added last, so that the handlers of single instructions in the block come first in
            // the table.
            Label end = new Label();
            out.visitLabel(end);
            out.visitTryCatchBlock(labels[index], end, handler, caught);
        }
    }

    private void catcher(int key, Label label) {
        out.visitLabel(label);
        code.loadCore();
        out.visitInsn(Opcodes.SWAP);
        code.callCore("caught", "(L" + Descriptors.FAULT + ";)V");
        if (key < 0) {
            code.reclaimFuel();
        }
        out.visitJumpInsn(Opcodes.GOTO, labels[key < 0 ? ~key : key]);
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            code.mark(statement.at());
            statement(statement);
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Assign assign) {
            assign(assign.target(), assign.value());
        } else if (statement instanceof Stmt.Charge charge) {
            charge(charge.tokens());
        } else if (statement instanceof Stmt.Store store) {
            exprs.access(Opcodes.IASTORE, store.array(), store.offset(), List.of(store.value()));
        } else if (statement instanceof Stmt.Call call) {
            call(call);
        } else if (statement instanceof Stmt.Safepoint safepoint) {
            code.loadCore();
            code.loadInt(code.fuel);
            code.loadInt(code.depth);
            code.push(safepoint.site());
            code.callCore("safepoint", "(III)I");
            code.storeFuel();
        } else {
            Expr value = ((Stmt.Evaluate) statement).value();
            exprs.value(value);
            if (value.type() != Type.VOID) {
                out.visitInsn(Opcodes.POP);
            }
        }
    }

    private void assign(Variable target, Expr value) {
        if (target.isGlobal()) {
            code.loadOwner(target);
        } else if (value instanceof Expr.Binary sum
                && sum.op() == BinaryOp.ADD
                && sum.left() instanceof Expr.Load load
                && load.variable() == target
                && sum.right() instanceof Expr.Int step
                && step.value() == (short) step.value()) {
            out.visitIincInsn(code.slot(target), step.value());
            return;
        }
        exprs.value(value);
        code.store(target);
    }

    private void charge(Expr tokens) {
        if (tokens instanceof Expr.Int constant && Math.abs(constant.value()) <= Short.MAX_VALUE) {
            out.visitIincInsn(code.fuel, -constant.value());
        } else {
            code.loadInt(code.fuel);
            exprs.value(tokens);
            out.visitInsn(Opcodes.ISUB);
            code.storeFuel();
        }
    }

    private void call(Stmt.Call call) {
        Procedure callee = code.members.procedure(call.procedure());
        boolean entersAtomic = callee.atomic() && !procedure.atomic();

        if (entersAtomic) {
            code.loadCore();
        }
        code.loadProgram();
        exprs.values(call.operands());
        if (call.nesting() == Stmt.Nesting.CHECKED) {
            code.loadInt(code.depth);
            code.push(maxDepth);
            code.callChecks("call", "(II)V");
        }
        code.loadInt(code.fuel);
        code.loadInt(code.depth);
        if (call.nesting() != Stmt.Nesting.SAME) {
            code.push(Core.LEVEL);
            out.visitInsn(Opcodes.IADD);
        }
        if (entersAtomic) {
            code.push(Core.ATOMIC);
            out.visitInsn(Opcodes.IOR);
        }
        out.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                code.members.home(callee.name()),
                callee.name(),
                code.members.descriptor(callee),
                false);
        if (entersAtomic) {
            code.callCore("leftAtomic", "(I)I");
        }
        code.storeFuel();
    }

    private void terminator(Terminator end, int following) {
        if (end instanceof Terminator.Jump jump) {
            goTo(jump.target(), following);
        } else if (end instanceof Terminator.Branch branch) {
            code.mark(end.at());
            boolean yesFollows = branch.yes() == following;
            exprs.jump(branch.condition(), !yesFollows, labels[yesFollows ? branch.no() : branch.yes()]);
            goTo(yesFollows ? branch.yes() : branch.no(), following);
        } else if (end instanceof Terminator.Switch choice) {
            code.mark(end.at());
            choose(choice, following);
        } else if (end instanceof Terminator.Return) {
            code.loadInt(code.fuel);
            out.visitInsn(Opcodes.IRETURN);
        } else {
            if (end instanceof Terminator.Unreachable) {
                out.visitInsn(Opcodes.ACONST_NULL);
            }
            // In a clean-up block the exception has been on the stack all along.
            out.visitInsn(Opcodes.ATHROW);
        }
    }

    private void choose(Terminator.Switch choice, int following) {
        exprs.value(choice.value());
        if (choice.cases().isEmpty()) {
            out.visitInsn(Opcodes.POP);
            goTo(choice.otherwise(), following);
            return;
        }
        Label[] cases = new Label[choice.cases().size()];
        for (int i = 0; i < cases.length; i++) {
            cases[i] = labels[choice.cases().get(i)];
        }
        out.visitTableSwitchInsn(choice.low(), choice.low() + cases.length - 1, labels[choice.otherwise()], cases);
    }

    private void goTo(int target, int following) {
        if (target != following) {
            out.visitJumpInsn(Opcodes.GOTO, labels[target]);
        }
    }
}
