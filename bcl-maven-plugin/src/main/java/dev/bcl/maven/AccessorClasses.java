package dev.bcl.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes the Java source of each program's accessor class, whose {@code program()} the project's code calls. */
final class AccessorClasses {
    private static final String TEMPLATE = """
            // Written by bcl-maven-plugin.
            package %1$s;

            /** The controller program %3$s. */
            public final class %2$s {
                private static final dev.bcl.Program PROGRAM = dev.bcl.Bcl.load(%2$s.class);

                private %2$s() {}

                /** The compiled program, with its pages and data. */
                public static dev.bcl.Program program() {
                    return PROGRAM;
                }
            }
            """;

    private AccessorClasses() {}

    /** Leaves the folder with a source file for each program and nothing else. */
    static void write(Path folder, List<ProjectProgram> sources) throws IOException {
        Set<Path> stale = new HashSet<>(Fingerprint.filesIn(folder));
        for (ProjectProgram source : sources) {
            int dot = source.className().lastIndexOf('.');
            String text = TEMPLATE.formatted(
                    source.className().substring(0, dot), source.className().substring(dot + 1), source.name());
            stale.remove(BuildState.write(
                    folder.resolve(source.className().replace('.', '/') + ".java"), text.getBytes(UTF_8)));
        }
        for (Path file : stale) {
            Files.delete(file);
        }
    }
}
