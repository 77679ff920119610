package dev.bcl.codegen.emit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Shows class files as text. */
public final class Disassembler {
    private Disassembler() {}

    public static String print(Collection<byte[]> classFiles) {
        StringWriter text = new StringWriter();
        for (byte[] classFile : classFiles) {
            new ClassReader(classFile).accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
        }
        return text.toString();
    }
}
