package dev.bcl.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.failures.UsageException;
import dev.bcl.spi.BasicFunction;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles the project's own extensions ahead of its other Java code. The programs need them, and that code needs the
 * programs.
 */
final class OwnExtensions {
    private OwnExtensions() {}

    /**
     * The folder of their classes; nothing if no source file uses {@code dev.bcl.spi}.
     *
     * @param properties the project's, for its Java release and encoding
     */
    static Optional<Path> compile(List<Path> roots, List<Path> classPath, Properties properties, Path work)
            throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path root : roots) {
            for (Path file : Fingerprint.filesIn(root)) {
                if (file.toString().endsWith(".java")
                        && Files.readString(file, ISO_8859_1).contains(BasicFunction.class.getPackageName())) {
                    sources.add(file);
                }
            }
        }
        if (sources.isEmpty()) {
            return Optional.empty();
        }
        Path classes = work.resolve("extensions");
        List<String> options = new ArrayList<>(List.of(
                "-g",
                "-nowarn",
                "-Xprefer:source",
                "-d",
                classes.toString(),
                "-encoding",
                properties.getProperty("project.build.sourceEncoding", "UTF-8"),
                "-sourcepath",
                join(roots),
                "-classpath",
                join(classPath)));
        String release =
                properties.getProperty("maven.compiler.release", properties.getProperty("maven.compiler.target"));
        if (release != null) {
            options.addAll(List.of("--release", release.replaceFirst("^1\\.", "")));
        }
        BuildState buildState = new BuildState(work.resolve("ledger/extensions"));
        buildState.update("classes", options.toString(), () -> {
            for (Path old : Fingerprint.filesIn(classes)) {
                Files.delete(old);
            }
            Files.createDirectories(classes);
            javac(options, sources);
            return new BuildState.Work(
                    Stream.concat(roots.stream(), classPath.stream()).toList(), Fingerprint.filesIn(classes));
        });
        return Optional.of(classes);
    }

    private static void javac(List<String> options, List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new UsageException("compiling the extensions needs a JDK, but Maven runs on a JRE");
        }
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            if (!compiler.getTask(messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new UsageException(
                        "the extensions have errors:\n" + messages.toString().strip());
            }
        }
    }

    private static String join(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
