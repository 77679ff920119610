package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.source.SourceFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** HotSpot never compiles a method of 8,000 bytes, so no shape of program may give one. */
class MethodSizeTest {
    private static final RunOptions OPTIONS = Harness.options(Path.of(""), List.of("--show=var.n"));

    private static String program(String shape, int count) {
        String lines = IntStream.rangeClosed(1, count)
                .mapToObj(i -> switch (shape) {
                    case "jumps" -> i + " n=n+1 IF n<0 THEN GOTO " + (1 + i * 7919 % count);
                    case "subroutines" ->
                        "GOSUB " + i + " GOTO " + (count + i) + "\n" + i + " n=n+1 RETURN\n" + (count + i);
                    case "strings" -> "a$=\"line " + i + "\"+STR$(n) n=n+1";
                    default -> "n=n+1 v" + i % 200 + "=n*" + i;
                })
                .collect(Collectors.joining("\n"));
        return switch (shape) {
            case "one loop" -> "FOR i=1 TO 1\n" + lines + "\nNEXT i\n";
            case "handled" -> "ON ERROR GOSUB 1\n" + lines.replace("n*", "n/") + "\nEND\n1 RETURN\n";
            default -> lines + "\nEND\n";
        };
    }

    private static Translation translate(String source) {
        return new Toolchain("bcl", "", Instant.EPOCH).translate(new SourceFile("big.bas", null, source));
    }

    @ParameterizedTest
    @ValueSource(strings = {"straight", "one loop", "jumps", "subroutines", "strings", "handled"})
    void aLargeProgramRunsInSmallMethodsAndGrowsLinearly(String shape) {
        Translation large = translate(program(shape, 3000));
        Collection<byte[]> classes = large.classes("Big").values();
        for (byte[] file : classes) {
            ClassNode type = new ClassNode();
            ClassReader reader = new ClassReader(file);
            reader.accept(type, ClassReader.SKIP_FRAMES);
            // It shares the constant pool, so that each instruction keeps its width.
            ClassWriter writer = new ClassWriter(reader, 0);
            for (MethodNode method : type.methods) {
                MethodVisitor copy = writer.visitMethod(method.access, method.name, method.desc, null, null);
                method.instructions.accept(copy);
                Label end = new Label();
                copy.visitLabel(end);
                assertThat(end.getOffset()).as(method.name).isLessThan(8000);
            }
        }
        assertThat(bytes(classes))
                .isLessThan(
                        6 * bytes(translate(program(shape, 750)).classes("Big").values()));
        try (Harness run = new Harness(large, OPTIONS, CodeGenerator.METHOD_LIMIT).run()) {
            assertThat(run.output).containsExactly("var.n=3000");
        }
    }

    private static int bytes(Collection<byte[]> classes) {
        return classes.stream().mapToInt(file -> file.length).sum();
    }
}
