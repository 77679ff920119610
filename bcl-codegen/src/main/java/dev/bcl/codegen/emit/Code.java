package dev.bcl.codegen.emit;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A thin layer over one method's instructions, which knows where its variables are. */
final class Code {
    private static final int PROGRAM = 0;

    /** The slots of the fuel and the depth. They follow the arguments, since evaluating those can change the fuel. */
    final int fuel;

    final int depth;

    final MethodVisitor out;
    final Members members;
    private final Map<Variable, Integer> slots = new HashMap<>();

    private @Nullable Position position;
    private int line = -1;
    private int firstLine = Integer.MAX_VALUE;

    Code(MethodVisitor out, Members members, List<Variable> parameters) {
        this.out = out;
        this.members = members;
        for (Variable parameter : parameters) {
            slot(parameter);
        }
        fuel = slot(Variable.local("fuel", Type.INT));
        depth = slot(Variable.local("depth", Type.INT));
    }

    int slot(Variable local) {
        slots.putIfAbsent(local, PROGRAM + 1 + slots.size());
        return requireNonNull(slots.get(local));
    }

    /** Says where the following instructions stand in the source. */
    void mark(Position at) {
        position = at;
        int number = members.line(at);
        if (number != line) {
            line = number;
            firstLine = Math.min(firstLine, number);
            Label here = new Label();
            out.visitLabel(here);
            out.visitLineNumber(number & 0xFFFF, here);
        }
    }

    Position position() {
        return requireNonNull(position);
    }

    /** The lowest line so far, or 0. */
    int firstLine() {
        return firstLine == Integer.MAX_VALUE ? 0 : firstLine;
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            out.visitInsn(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
    }

    void loadProgram() {
        out.visitVarInsn(Opcodes.ALOAD, PROGRAM);
    }

    void loadCore() {
        loadProgram();
        out.visitFieldInsn(Opcodes.GETFIELD, Descriptors.BASE, "core", Descriptors.CORE_TYPE);
    }

    void loadInt(int slot) {
        out.visitVarInsn(Opcodes.ILOAD, slot);
    }

    void storeFuel() {
        out.visitVarInsn(Opcodes.ISTORE, fuel);
    }

    /** Pushes the object of a library class. */
    void loadLibrary(String type) {
        loadProgram();
        out.visitFieldInsn(Opcodes.GETFIELD, members.main, members.library(type), "L" + type + ";");
    }

    /** Pushes the object that has a global's field. */
    void loadOwner(Variable global) {
        if (global.home().isPresent()) {
            loadLibrary(global.home().get().className().replace('.', '/'));
        } else {
            loadProgram();
        }
    }

    private void access(int opcode, Variable global) {
        Variable.Home home = global.home().orElse(null);
        String owner = home == null ? members.main : home.className().replace('.', '/');
        out.visitFieldInsn(
                opcode, owner, home == null ? members.field(global) : home.field(), Descriptors.of(global.type()));
    }

    void load(Variable variable) {
        if (variable.isGlobal()) {
            loadOwner(variable);
            access(Opcodes.GETFIELD, variable);
        } else {
            out.visitVarInsn(Descriptors.opcode(Opcodes.ILOAD, variable.type()), slot(variable));
        }
    }

    /** Stores the value on the stack; for a global, its owner must lie under it. */
    void store(Variable variable) {
        if (variable.isGlobal()) {
            access(Opcodes.PUTFIELD, variable);
        } else {
            out.visitVarInsn(Descriptors.opcode(Opcodes.ISTORE, variable.type()), slot(variable));
        }
    }

    /** Lets the machine see the fuel or the depth. */
    void publish(int slot) {
        loadCore();
        loadInt(slot);
        out.visitFieldInsn(Opcodes.PUTFIELD, Descriptors.CORE, slot == fuel ? "fuel" : "depth", "I");
    }

    /** Takes the fuel back from the machine, which may have changed it. */
    void reclaimFuel() {
        loadCore();
        out.visitFieldInsn(Opcodes.GETFIELD, Descriptors.CORE, "fuel", "I");
        storeFuel();
    }

    void callCore(String method, String descriptor) {
        out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, Descriptors.CORE, method, descriptor, false);
    }

    void callChecks(String method, String descriptor) {
        out.visitMethodInsn(Opcodes.INVOKESTATIC, Descriptors.CHECKS, method, descriptor, false);
    }
}
