package dev.bcl.codegen.emit;

import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The code that raises the fault for an index out of range. Each check has a piece of its own behind the method's
 * blocks: a check in a shared helper would share its profile, and one failure would slow every loop in the process.
 */
final class RangeChecks {

    private static final class Stub {
        final Label label = new Label();
        final Expr.Index index;
        final Position at;

        @Nullable
        Label handler;

        @Nullable
        String handled;

        Stub(Expr.Index index, Position at) {
            this.index = index;
            this.at = at;
        }
    }

    private final Code code;
    private final List<Stub> stubs = new ArrayList<>();
    private int covered;

    RangeChecks(Code code) {
        this.code = code;
    }

    /** A label to jump to, with anything on the stack. The index's operands must be variables or constants. */
    Label stub(Expr.Index index) {
        stubs.add(new Stub(index, code.position()));
        return stubs.get(stubs.size() - 1).label;
    }

    /** Emits an array instruction whose own check raises the fault. */
    void guard(int opcode, Expr.Index index) {
        Label start = new Label();
        Label end = new Label();
        code.out.visitTryCatchBlock(start, end, stub(index), "java/lang/ArrayIndexOutOfBoundsException");
        code.out.visitLabel(start);
        code.out.visitInsn(opcode);
        code.out.visitLabel(end);
    }

    /** Sends what the stubs since the last call throw to a handler, as their block does; null for none. */
    void cover(@Nullable Label handler, @Nullable String type) {
        for (; covered < stubs.size(); covered++) {
            stubs.get(covered).handler = handler;
            stubs.get(covered).handled = type;
        }
    }

    void emit(ExprEmitter exprs) {
        for (Stub stub : stubs) {
            code.out.visitLabel(stub.label);
            code.mark(stub.at);
            exprs.values(List.of(
                    stub.index.value(),
                    Exprs.of(stub.index.low()),
                    stub.index.count(),
                    new Expr.Text(stub.index.what())));
            code.callChecks("outside", "(III" + Descriptors.STRING + ")L" + Descriptors.FAULT + ";");
            code.out.visitInsn(Opcodes.ATHROW);
            if (stub.handler != null) {
                Label end = new Label();
                code.out.visitLabel(end);
                code.out.visitTryCatchBlock(stub.label, end, stub.handler, stub.handled);
            }
        }
    }
}
