package dev.bcl.tools.jar;

import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.tools.process.Launcher;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a jar that {@code java -jar} runs. The same input gives the same bytes. */
public final class RunnableJar {
    private static final String MAIN_CLASS = "bcl/Main";
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private RunnableJar() {}

    /** Replaces a file wholly or not at all. The program's files were made under its usual class name. */
    public static void write(Path file, Translation translation, ProgramFiles program) throws IOException {
        write(file, manifest(), entries(translation, program));
    }

    /** All but the manifest. */
    private static SortedMap<String, byte[]> entries(Translation translation, ProgramFiles program) throws IOException {
        TargetSpec target = translation.target();
        SortedMap<String, byte[]> entries = new TreeMap<>(program.entries());
        entries.put(MAIN_CLASS + ".class", mainClass(translation.className()));
        ClassClosure closure = new ClassClosure(
                translation.toolchain().extensions().loader(),
                translation.dialect().id(),
                entries);

        // For --help, and to say which targets have an option that the jar's own target lacks.
        closure.addResource(TargetIndex.INDEX);
        closure.add(target.className());
        if (!target.equipment().isEmpty()) {
            closure.add(target.equipment());
        }
        return entries;
    }

    private static Manifest manifest() {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, MAIN_CLASS.replace('/', '.'));
        attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
        return manifest;
    }

    private static void write(Path file, Manifest manifest, SortedMap<String, byte[]> entries) throws IOException {
        Path absolute = file.toAbsolutePath();
        Files.createDirectories(absolute.getParent());
        Path draft = absolute.resolveSibling(absolute.getFileName() + ".part");
        try {
            try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {

                ByteArrayOutputStream text = new ByteArrayOutputStream();
                manifest.write(text);
                put(jar, JarFile.MANIFEST_NAME, text.toByteArray());
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    put(jar, entry.getKey(), entry.getValue());
                }
            }
            Files.move(draft, absolute, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void put(ZipOutputStream jar, String path, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(ENTRY_TIME);

        jar.putNextEntry(entry);
        jar.write(content);
    }

    private static byte[] mainClass(String programClass) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                MAIN_CLASS,
                null,
                "java/lang/Object",
                null);
        MethodVisitor main = writer.visitMethod(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", "([Ljava/lang/String;)V", null, null);
        main.visitCode();
        main.visitLdcInsn(programClass);
        main.visitVarInsn(Opcodes.ALOAD, 0);
        main.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Launcher.class.getName().replace('.', '/'),
                "launch",
                "(Ljava/lang/String;[Ljava/lang/String;)V",
                false);
        main.visitInsn(Opcodes.RETURN);
        main.visitMaxs(0, 0);
        main.visitEnd();
        writer.visitEnd();
        return writer.toByteArray();
    }
}
