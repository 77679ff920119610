package dev.bcl.tools.jar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Replaces the lambdas of some classes by plain classes, which load ten times as fast as the JVM makes its own. Each
 * joins the nest of the class that it comes from, and so reaches the same private methods.
 */
final class Lambdas {
    private final Function<String, byte[]> source;
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<String, List<String>> newMembers = new HashMap<>();

    /** Here and below, the names of classes are in the JVM's notation. */
    Lambdas(Function<String, byte[]> source) {
        this.source = source;
    }

    void add(String name) {
        if (!classes.containsKey(name)) {
            ClassWriter writer = new ClassWriter(0);
            Rewriter rewriter = new Rewriter(name, writer);
            new ClassReader(source.apply(name)).accept(rewriter, 0);
            classes.put(name, writer.toByteArray());
            if (newMembers.containsKey(rewriter.nest)) {
                add(rewriter.nest);
            }
        }
    }

    /** The classes that were added, those of their lambdas, and the hosts of their nests. */
    Map<String, byte[]> classes() {
        Map<String, byte[]> all = new TreeMap<>(classes);
        newMembers.forEach((nest, members) -> {
            ClassReader reader = new ClassReader(all.get(nest));
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(writer, 0);
            members.forEach(writer::visitNestMember);
            all.put(nest, writer.toByteArray());
        });
        return all;
    }

    private final class Rewriter extends ClassVisitor {
        private final String host;
        private String nest;
        private int count;

        Rewriter(String host, ClassVisitor next) {
            super(Opcodes.ASM9, next);
            this.host = host;
            nest = host;
        }

        @Override
        public void visitNestHost(String nestHost) {
            nest = nestHost;
            super.visitNestHost(nestHost);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
                @Override
                public void visitInvokeDynamicInsn(String method, String factory, Handle bootstrap, Object... facts) {
                    LambdaClass lambda = bootstrap.getName().equals("metafactory")
                            ? new LambdaClass(
                                    host + "$Lambda" + ++count,
                                    method,
                                    Type.getType(factory),
                                    (Type) facts[0],
                                    (Handle) facts[1],
                                    (Type) facts[2])
                            : null;
                    if (lambda == null || !lambda.isPlain()) {
                        super.visitInvokeDynamicInsn(method, factory, bootstrap, facts);
                        return;
                    }
                    classes.put(lambda.name(), lambda.write(nest));
                    newMembers.computeIfAbsent(nest, key -> new ArrayList<>()).add(lambda.name());
                    super.visitMethodInsn(Opcodes.INVOKESTATIC, lambda.name(), LambdaClass.FACTORY, factory, false);
                }

                @Override
                public void visitLocalVariable(
                        String local, String type, String generic, Label from, Label to, int slot) {
                    // Only a debugger reads these, but the JVM checks them all.
                }
            };
        }
    }
}
