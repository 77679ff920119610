package dev.bcl.tools.jar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The class for one lambda, from what its call site tells {@link java.lang.invoke.LambdaMetafactory#metafactory}.
 *
 * @param method the name of the interface's method
 * @param factory from the captured values to the interface
 * @param erased the type of the interface's method
 * @param body the method to call
 * @param exact the type of the interface's method with its type arguments put in
 */
record LambdaClass(String name, String method, Type factory, Type erased, Handle body, Type exact) {
    /** A static method with the type of the call site, which it replaces. */
    static final String FACTORY = "lambda$make";

    private static final String OBJECT = "java/lang/Object";
    private static final String ONLY = "only";

    /** By {@link Type#getSort}. */
    private static final List<String> BOXES =
            List.of("Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

    /** Whether it needs no more than casts and boxes. One that widens a number is rare, and is left to the JVM. */
    boolean isPlain() {
        List<Type> given = new ArrayList<>(List.of(factory.getArgumentTypes()));
        given.addAll(List.of(exact.getArgumentTypes()));
        List<Type> taken = taken();
        for (int i = 0; i < given.size(); i++) {
            if (!fits(given.get(i), taken.get(i))) {
                return false;
            }
        }
        return body.getTag() != H_INVOKESPECIAL
                && (erased.getReturnType().equals(Type.VOID_TYPE) || fits(result(), exact.getReturnType()));
    }

    private static boolean fits(Type from, Type to) {
        return !isPrimitive(to) || from.equals(to) || from.equals(box(to));
    }

    byte[] write(String nest) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] implemented = {factory.getReturnType().getInternalName()};
        writer.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, OBJECT, implemented);
        writer.visitNestHost(nest);
        writeConstructor(writer);
        writeFactory(writer);
        writeMethod(writer);
        return writer.toByteArray();
    }

    private void writeConstructor(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_PRIVATE, "<init>", constructor(), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        int slot = 1;
        Type[] captured = factory.getArgumentTypes();
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.visitVarInsn(ALOAD, 0);
            slot = load(code, captured[i], slot);
            code.visitFieldInsn(PUTFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        end(code, Type.VOID_TYPE);
    }

    /** As with the JVM's, a lambda that captures nothing has one instance. */
    private void writeFactory(ClassWriter writer) {
        Type made = factory.getReturnType();
        MethodVisitor code = writer.visitMethod(ACC_STATIC, FACTORY, factory.getDescriptor(), null, null);
        if (factory.getArgumentCount() > 0) {
            instantiate(code);
        } else {
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY, made.getDescriptor(), null, null);
            MethodVisitor initializer = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
            instantiate(initializer);
            initializer.visitFieldInsn(PUTSTATIC, name, ONLY, made.getDescriptor());
            end(initializer, Type.VOID_TYPE);
            code.visitFieldInsn(GETSTATIC, name, ONLY, made.getDescriptor());
        }
        end(code, made);
    }

    private void instantiate(MethodVisitor code) {
        code.visitTypeInsn(NEW, name);
        code.visitInsn(DUP);
        int slot = 0;
        for (Type captured : factory.getArgumentTypes()) {
            slot = load(code, captured, slot);
        }
        code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructor(), false);
    }

    private void writeMethod(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null);
        if (body.getTag() == H_NEWINVOKESPECIAL) {
            code.visitTypeInsn(NEW, body.getOwner());
            code.visitInsn(DUP);
        }
        Type[] captured = factory.getArgumentTypes();
        for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        int slot = 1;
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            Type parameter = erased.getArgumentTypes()[i];
            slot = load(code, parameter, slot);
            convert(code, parameter, exact.getArgumentTypes()[i]);
            convert(code, exact.getArgumentTypes()[i], taken().get(captured.length + i));
        }
        int call = switch (body.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> INVOKEVIRTUAL;
        };
        code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result(), erased.getReturnType());
        }
        end(code, erased.getReturnType());
    }

    private String constructor() {
        return Type.getMethodDescriptor(Type.VOID_TYPE, factory.getArgumentTypes());
    }

    /** What the body takes, with its receiver. */
    private List<Type> taken() {
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (body.getTag() != H_INVOKESTATIC && body.getTag() != H_NEWINVOKESPECIAL) {
            types.add(0, Type.getObjectType(body.getOwner()));
        }
        return types;
    }

    private Type result() {
        return body.getTag() == H_NEWINVOKESPECIAL
                ? Type.getObjectType(body.getOwner())
                : Type.getReturnType(body.getDesc());
    }

    private static void convert(MethodVisitor code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from)) {
            String descriptor = Type.getMethodDescriptor(box(from), from);
            code.visitMethodInsn(INVOKESTATIC, box(from).getInternalName(), "valueOf", descriptor, false);
        } else if (isPrimitive(to)) {
            String descriptor = Type.getMethodDescriptor(to);
            code.visitMethodInsn(INVOKEVIRTUAL, from.getInternalName(), to.getClassName() + "Value", descriptor, false);
        } else if (!to.getInternalName().equals(OBJECT)) {
            code.visitTypeInsn(CHECKCAST, to.getInternalName());
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static Type box(Type primitive) {
        return Type.getObjectType("java/lang/" + BOXES.get(primitive.getSort()));
    }

    /** Gives the next slot. */
    private static int load(MethodVisitor code, Type type, int slot) {
        code.visitVarInsn(type.getOpcode(ILOAD), slot);
        return slot + type.getSize();
    }

    private static void end(MethodVisitor code, Type result) {
        code.visitInsn(result.getOpcode(IRETURN));
        code.visitMaxs(0, 0);
    }
}
