package dev.bcl.tools.process;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Run by the build: writes the class {@link Signals#RELAY} into the folder that its argument names. A proxy would do
 * the same, but making one takes half as long as the start of the JVM.
 */
public final class RelayWriter {
    private static final String NAME = Signals.RELAY.replace('.', '/');
    private static final String OBJECT = "java/lang/Object";
    private static final String CONSUMER = "Ljava/util/function/Consumer;";
    private static final String FIELD = "handler";

    private RelayWriter() {}

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0], NAME + ".class");
        byte[] relay = relay();
        // A newer class would have Maven compile the modules that use this one again.
        if (!Files.exists(file) || !Arrays.equals(relay, Files.readAllBytes(file))) {
            Files.write(file, relay);
        }
    }

    private static byte[] relay() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(V17, ACC_FINAL | ACC_SUPER, NAME, null, OBJECT, new String[] {"sun/misc/SignalHandler"});
        writer.visitField(ACC_PRIVATE | ACC_FINAL, FIELD, CONSUMER, null, null);

        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "(" + CONSUMER + ")V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitVarInsn(ALOAD, 1);
        constructor.visitFieldInsn(PUTFIELD, NAME, FIELD, CONSUMER);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);

        MethodVisitor handle = writer.visitMethod(ACC_PUBLIC, "handle", "(Lsun/misc/Signal;)V", null, null);
        handle.visitVarInsn(ALOAD, 0);
        handle.visitFieldInsn(GETFIELD, NAME, FIELD, CONSUMER);
        handle.visitVarInsn(ALOAD, 1);
        handle.visitMethodInsn(INVOKEVIRTUAL, OBJECT, "toString", "()Ljava/lang/String;", false);
        handle.visitMethodInsn(INVOKEINTERFACE, "java/util/function/Consumer", "accept", "(Ljava/lang/Object;)V", true);
        handle.visitInsn(RETURN);
        handle.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
