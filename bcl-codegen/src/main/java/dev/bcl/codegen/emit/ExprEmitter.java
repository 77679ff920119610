package dev.bcl.codegen.emit;

import dev.bcl.base.program.Effect;
import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.UnaryOp;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.runtime.code.Core;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Emits expressions, as values or as jumps. */
final class ExprEmitter {
    private final Code code;
    private final MethodVisitor out;

    private final RangeChecks rangeChecks;

    /** Locals that keep an index for its fault's message, one for each depth of nested indexing. */
    private final List<Variable> kept = new ArrayList<>();

    private int keptInUse;

    ExprEmitter(Code code, RangeChecks rangeChecks) {
        this.rangeChecks = rangeChecks;
        this.code = code;
        this.out = code.out;
    }

    void values(List<Expr> exprs) {
        for (Expr expr : exprs) {
            value(expr);
        }
    }

    void value(Expr expr) {
        if (expr instanceof Expr.Load load) {
            code.load(load.variable());
        } else if (expr instanceof Expr.Int constant) {
            code.push(constant.value());
        } else if (expr instanceof Expr.Real constant) {
            out.visitLdcInsn(constant.value());
        } else if (expr instanceof Expr.Text constant) {
            out.visitLdcInsn(constant.value());
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary);
        } else if (expr instanceof Expr.Element element) {
            access(Opcodes.IALOAD, element.array(), element.offset(), List.of());
        } else if (expr instanceof Expr.Index index) {
            index(index);
        } else if (expr instanceof Expr.Unary unary) {
            unary(unary);
        } else if (expr instanceof Expr.Invoke invoke) {
            invoke(invoke);
        } else if (expr instanceof Expr.Compare compare) {
            truth(compare);
        } else if (expr == Expr.Register.FUEL) {
            code.loadInt(code.fuel);
        } else {
            code.loadInt(code.depth);
            code.push(Integer.numberOfTrailingZeros(Core.LEVEL));
            out.visitInsn(Opcodes.ISHR);
        }
    }

    /** Loads an element, or stores a value. An index that is checked against the array's length is left to the JVM. */
    void access(int forIntegers, Expr array, Expr offset, List<Expr> stored) {
        int opcode = Descriptors.opcode(forIntegers, array.type().element());
        value(array);
        if (offset instanceof Expr.Index index
                && isLengthOf(index.count(), array)
                && (stored.isEmpty() || canGoFirst(stored.get(0)))) {
            int inUse = keptInUse;
            Expr position = keep(index.value());
            value(Exprs.binary(BinaryOp.SUBTRACT, position, Exprs.of(index.low())));
            values(stored);
            rangeChecks.guard(opcode, new Expr.Index(position, index.low(), index.count(), index.what()));
            keptInUse = inUse;
        } else {
            value(offset);
            values(stored);
            out.visitInsn(opcode);
        }
    }

    private static boolean isLengthOf(Expr count, Expr array) {
        return count instanceof Expr.Unary length
                && length.op() == UnaryOp.LENGTH
                && length.operand() instanceof Expr.Load measured
                && array instanceof Expr.Load accessed
                && measured.variable() == accessed.variable();
    }

    /** Whether a value can be evaluated before the index of its store is checked: at worst it raises the same fault. */
    private static boolean canGoFirst(Expr value) {
        if ((value instanceof Expr.Invoke invoke
                        && (!invoke.builtin().safe()
                                || invoke.builtin().effect().needsFuel()))
                || (value instanceof Expr.Binary binary && Exprs.checksDivisor(binary))) {
            return false;
        }
        for (Expr operand : value.operands()) {
            if (!canGoFirst(operand)) {
                return false;
            }
        }
        return true;
    }

    private void index(Expr.Index index) {
        int inUse = keptInUse;
        Expr position = keep(index.value());
        Expr count = keep(index.count());
        Expr offset = Exprs.binary(BinaryOp.SUBTRACT, position, Exprs.of(index.low()));
        Label outside = rangeChecks.stub(new Expr.Index(position, index.low(), count, index.what()));
        jump(new Expr.Compare(Relation.LESS, offset, Exprs.ZERO), true, outside);
        jump(new Expr.Compare(Relation.AT_LEAST, offset, count), true, outside);
        value(offset);
        keptInUse = inUse;
    }

    /** Evaluates an integer now, and gives what reads it again. */
    private Expr keep(Expr value) {
        if (Weights.isAtHand(value)) {
            return value;
        }
        value(value);
        if (keptInUse == kept.size()) {
            kept.add(Variable.local("kept", Type.INT));
        }
        code.store(kept.get(keptInUse));
        return Exprs.load(kept.get(keptInUse++));
    }

    private void unary(Expr.Unary unary) {
        value(unary.operand());
        out.visitInsn(
                switch (unary.op()) {
                    case NEGATE -> Descriptors.opcode(Opcodes.INEG, unary.type());
                    case TO_FLOAT -> Opcodes.I2F;
                    case TO_INT -> Opcodes.F2I;
                    case TO_SHORT -> Opcodes.I2S;
                    case LENGTH -> Opcodes.ARRAYLENGTH;
                });
    }

    private void binary(Expr.Binary binary) {
        values(binary.operands());
        boolean checked = Exprs.checksDivisor(binary);
        switch (binary.op()) {
            case ADD -> arithmetic(Opcodes.IADD, binary);
            case SUBTRACT -> arithmetic(Opcodes.ISUB, binary);
            case MULTIPLY -> arithmetic(Opcodes.IMUL, binary);
            case DIVIDE, REMAINDER -> {
                if (checked) {
                    code.callChecks(binary.op() == BinaryOp.DIVIDE ? "divide" : "remainder", "(II)I");
                } else {
                    arithmetic(binary.op() == BinaryOp.DIVIDE ? Opcodes.IDIV : Opcodes.IREM, binary);
                }
            }
            case DIVIDE_UNSIGNED -> code.callChecks("divideUnsigned", "(II)I");
            case REMAINDER_UNSIGNED -> code.callChecks("remainderUnsigned", "(II)I");
            case AND -> out.visitInsn(Opcodes.IAND);
            case OR -> out.visitInsn(Opcodes.IOR);
            case XOR -> out.visitInsn(Opcodes.IXOR);
            case SHIFT_LEFT -> out.visitInsn(Opcodes.ISHL);
            case SHIFT_RIGHT_UNSIGNED -> out.visitInsn(Opcodes.IUSHR);
        }
    }

    private void arithmetic(int forIntegers, Expr.Binary binary) {
        out.visitInsn(Descriptors.opcode(forIntegers, binary.type()));
    }

    private void invoke(Expr.Invoke invoke) {
        Builtin.Linkage linkage = invoke.builtin().linkage();
        Effect effect = invoke.builtin().effect();
        if (!linkage.library().isEmpty()) {
            code.loadLibrary(linkage.library());
        }
        values(invoke.operands());
        if (invoke.builtin().canBeSlow()) {
            code.loadCore();
            code.callCore("beforeSlowWork", "()V");
        }
        if (effect.needsFuel()) {
            code.publish(code.fuel);
        }
        if (effect.exposesGlobals()) {
            code.publish(code.depth);
        }
        out.visitMethodInsn(
                linkage.isStatic() ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                linkage.owner(),
                linkage.method(),
                linkage.descriptor(),
                false);
        if (effect.needsFuel()) {
            code.reclaimFuel();
        }
    }

    private void truth(Expr.Compare compare) {
        Label no = new Label();
        Label end = new Label();
        jump(compare, false, no);
        code.push(1);
        out.visitJumpInsn(Opcodes.GOTO, end);
        out.visitLabel(no);
        code.push(0);
        out.visitLabel(end);
    }

    /** Jumps if a condition holds, or if it does not, as {@code sense} says. */
    void jump(Expr condition, boolean sense, Label target) {
        if (condition instanceof Expr.Compare compare) {
            compare(compare, sense ? compare.relation() : compare.relation().opposite(), target);
        } else if (condition instanceof Expr.Binary both && canSkipRight(both)) {
            boolean decides = both.op() == BinaryOp.OR;
            Label onward = new Label();
            jump(both.left(), decides, sense == decides ? target : onward);
            jump(both.right(), sense, target);
            out.visitLabel(onward);
        } else {
            value(condition);
            out.visitJumpInsn(sense ? Opcodes.IFNE : Opcodes.IFEQ, target);
        }
    }

    /** BASIC evaluates both operands, so the right one can be skipped only if it has no effect and cannot fail. */
    private static boolean canSkipRight(Expr.Binary both) {
        return both.op() != BinaryOp.XOR
                && Exprs.isTruth(both)
                && !Exprs.canFail(both.right())
                && Exprs.effect(List.of(both.right())) == Effect.PURE;
    }

    private void compare(Expr.Compare compare, Relation jumpsIf, Label target) {
        int offset = switch (jumpsIf) {
            case EQUAL -> 0;
            case NOT_EQUAL -> Opcodes.IFNE - Opcodes.IFEQ;
            case LESS -> Opcodes.IFLT - Opcodes.IFEQ;
            case AT_LEAST -> Opcodes.IFGE - Opcodes.IFEQ;
            case GREATER -> Opcodes.IFGT - Opcodes.IFEQ;
            case AT_MOST -> Opcodes.IFLE - Opcodes.IFEQ;
        };
        value(compare.left());
        if (compare.right() instanceof Expr.Int right && right.value() == 0) {
            out.visitJumpInsn(Opcodes.IFEQ + offset, target);
            return;
        }
        value(compare.right());
        if (compare.right().type() == Type.INT) {
            out.visitJumpInsn(Opcodes.IF_ICMPEQ + offset, target);
            return;
        }
        // Each order must be false for a NaN.
        boolean less = compare.relation() == Relation.LESS || compare.relation() == Relation.AT_MOST;
        out.visitInsn(less ? Opcodes.FCMPG : Opcodes.FCMPL);
        out.visitJumpInsn(Opcodes.IFEQ + offset, target);
    }
}
