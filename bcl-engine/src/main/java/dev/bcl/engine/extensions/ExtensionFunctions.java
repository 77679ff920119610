package dev.bcl.engine.extensions;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.program.Effect;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Type;
import dev.bcl.runtime.code.UserCalls;
import dev.bcl.spi.BasicFunction;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A user's methods as built-ins. Each is called through a generated static method, which converts between Java's types
 * and the device's, and turns an exception into a fault.
 */
public final class ExtensionFunctions {
    private static final String CALLS = org.objectweb.asm.Type.getInternalName(UserCalls.class);
    private static final Map<Class<?>, Class<?>> PASSED_AS = Map.of(
            void.class,
            void.class,
            int.class,
            int.class,
            boolean.class,
            int.class,
            float.class,
            float.class,
            double.class,
            float.class,
            String.class,
            String.class);

    private final List<Method> methods;
    private final int trueValue;

    ExtensionFunctions(List<Method> methods, int trueValue) {
        this.methods = methods;
        this.trueValue = trueValue;
    }

    /**
     * The dialect's built-ins and these.
     *
     * @throws UsageException for a method that BASIC cannot call, or whose name is taken
     */
    public Builtins addTo(Builtins dialect) {
        if (methods.isEmpty()) {
            return dialect;
        }
        List<Builtin> builtIn = dialect.all();
        List<Builtin> all = new ArrayList<>(builtIn);
        for (int i = 0; i < methods.size(); i++) {
            Builtin added = builtin(methods.get(i), i);
            for (int j = 0; j < all.size(); j++) {
                Builtin other = all.get(j);
                if (other.name().equals(added.name())
                        && (j < builtIn.size() || other.parameters().equals(added.parameters()))) {
                    throw wrong(
                            methods.get(i), "the name " + added.name() + " is taken; give another in its annotation");
                }
            }
            all.add(added);
        }
        return new Builtins(all);
    }

    /** The generated class by its binary name; nothing if there are no functions. */
    public Map<String, byte[]> classes() {
        if (methods.isEmpty()) {
            return Map.of();
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                owner(),
                null,
                "java/lang/Object",
                null);
        for (int i = 0; i < methods.size(); i++) {
            adapt(
                    methods.get(i),
                    writer.visitMethod(
                            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
                            "call" + i,
                            descriptor(methods.get(i)),
                            null,
                            null));
        }
        writer.visitEnd();
        return Map.of(owner().replace('/', '.'), writer.toByteArray());
    }

    /** Named for its content, so that the programs of one project can share it. */
    private String owner() {
        return "bcl/extensions/Calls"
                + Integer.toHexString((trueValue
                                + methods.stream()
                                        .map(method -> method + name(method))
                                        .toList()
                                        .toString())
                        .hashCode());
    }

    private Builtin builtin(Method method, int number) {
        if (!Modifier.isPublic(method.getModifiers())
                || !Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
            throw wrong(method, "it and its class must be public");
        }
        if (!name(method).matches("[A-Z][A-Z0-9_]*\\$?")) {
            throw wrong(method, "'" + name(method) + "' is not a BASIC name");
        }
        if (!isStatic(method)) {
            Extensions.requireConstructor(method.getDeclaringClass());
        }
        List<Type> parameters = Stream.of(method.getParameterTypes())
                .map(parameter -> type(method, parameter))
                .toList();
        Type result = type(method, method.getReturnType());
        String list = parameters.stream()
                .map(parameter -> parameter == Type.TEXT ? "text$" : "number")
                .collect(Collectors.joining(", "));
        return new Builtin(
                name(method),
                parameters,
                result,
                method.getAnnotation(BasicFunction.class).pure() ? Effect.PURE : Effect.TIMED,
                false,
                new Builtin.Linkage(
                        owner(),
                        "call" + number,
                        descriptor(method),
                        true,
                        isStatic(method) ? "" : org.objectweb.asm.Type.getInternalName(method.getDeclaringClass())),
                name(method) + (result == Type.VOID ? " " + list : "(" + list + ")"),
                "",
                "");
    }

    private static String name(Method method) {
        String given = method.getAnnotation(BasicFunction.class).value();
        String name = (given.isEmpty() ? method.getName() : given).toUpperCase(Locale.ROOT);
        return method.getReturnType() == String.class && !name.endsWith("$") ? name + "$" : name;
    }

    private static Type type(Method method, Class<?> javaType) {
        Class<?> passed = PASSED_AS.get(javaType);
        if (passed == null) {
            throw wrong(
                    method,
                    "BASIC has no " + javaType.getSimpleName() + "; take int, boolean, float, double or String");
        }
        return passed == void.class
                ? Type.VOID
                : passed == int.class ? Type.INT : passed == float.class ? Type.FLOAT : Type.TEXT;
    }

    private static boolean isStatic(Method method) {
        return Modifier.isStatic(method.getModifiers());
    }

    private static String descriptor(Method method) {
        List<Class<?>> parameters = new ArrayList<>(isStatic(method) ? List.of() : List.of(method.getDeclaringClass()));
        Stream.of(method.getParameterTypes()).map(PASSED_AS::get).forEach(parameters::add);
        return MethodType.methodType(PASSED_AS.get(method.getReturnType()), parameters)
                .toMethodDescriptorString();
    }

    private void adapt(Method method, MethodVisitor out) {
        Label start = new Label();
        Label failed = new Label();
        out.visitCode();
        out.visitTryCatchBlock(start, failed, failed, "java/lang/Exception");
        out.visitLabel(start);
        int slot = 0;
        if (!isStatic(method)) {
            out.visitVarInsn(Opcodes.ALOAD, slot++);
        }
        for (Class<?> parameter : method.getParameterTypes()) {
            out.visitVarInsn(opcode(Opcodes.ILOAD, parameter), slot++);
            if (parameter == double.class) {
                out.visitInsn(Opcodes.F2D);
            } else if (parameter == boolean.class) {
                out.visitMethodInsn(Opcodes.INVOKESTATIC, CALLS, "isTrue", "(I)Z", false);
            }
        }
        Class<?> owner = method.getDeclaringClass();
        out.visitMethodInsn(
                isStatic(method) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                org.objectweb.asm.Type.getInternalName(owner),
                method.getName(),
                org.objectweb.asm.Type.getMethodDescriptor(method),
                owner.isInterface());
        convertResult(method.getReturnType(), out);
        out.visitInsn(opcode(Opcodes.IRETURN, method.getReturnType()));
        out.visitLabel(failed);
        out.visitLdcInsn(name(method));
        out.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                CALLS,
                "failed",
                MethodType.methodType(RuntimeException.class, Exception.class, String.class)
                        .toMethodDescriptorString(),
                false);
        out.visitInsn(Opcodes.ATHROW);
        out.visitMaxs(0, 0);
        out.visitEnd();
    }

    private void convertResult(Class<?> result, MethodVisitor out) {
        if (result == double.class) {
            out.visitInsn(Opcodes.D2F);
        } else if (result == boolean.class) {
            out.visitLdcInsn(trueValue);
            out.visitInsn(Opcodes.IMUL);
        } else if (result == String.class) {
            out.visitMethodInsn(
                    Opcodes.INVOKESTATIC, CALLS, "deviceText", "(Ljava/lang/String;)Ljava/lang/String;", false);
        }
    }

    private static int opcode(int forIntegers, Class<?> javaType) {
        return org.objectweb.asm.Type.getType(PASSED_AS.get(javaType)).getOpcode(forIntegers);
    }

    private static UsageException wrong(Method method, String why) {
        return new UsageException("the extension function "
                + method.getDeclaringClass().getName() + "." + method.getName() + " cannot be used: " + why);
    }
}
