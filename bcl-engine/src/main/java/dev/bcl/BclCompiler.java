package dev.bcl;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.extensions.ExtensionScanner;
import dev.bcl.engine.extensions.Extensions;
import dev.bcl.frontend.source.SourceFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Compiles programs. It is immutable and thread-safe; each setting gives a new one. */
public final class BclCompiler {
    private final String dialect;
    private final String target;

    private final Extensions extensions;
    private final boolean lenient;

    BclCompiler(String dialect, String target, Extensions extensions) {
        this(dialect, target, extensions, false);
    }

    private BclCompiler(String dialect, String target, Extensions extensions, boolean lenient) {
        this.lenient = lenient;
        this.extensions = extensions;
        this.dialect = dialect;
        this.target = target;
    }

    /** Takes a name as {@code --dialect} does. */
    public BclCompiler dialect(String name) {
        return new BclCompiler(requireNonNull(name), target, extensions, lenient);
    }

    /** Takes a name as {@code --target} does. */
    public BclCompiler target(String name) {
        return new BclCompiler(dialect, requireNonNull(name), extensions, lenient);
    }

    /** As {@code --lenient}: an invalid line of eWON BASIC is a warning, and an error only if it is reached. */
    public BclCompiler lenient() {
        return new BclCompiler(dialect, target, extensions, true);
    }

    /** Adds a class with {@link dev.bcl.spi.BasicFunction} methods, or a {@link dev.bcl.spi.BasicTarget}. */
    public BclCompiler extension(Class<?> type) {
        return new BclCompiler(dialect, target, extensions.with(List.of(type), type.getClassLoader()), lenient);
    }

    /** Adds all such classes in a package and below it, which the thread's context class loader finds. */
    public BclCompiler extensionsIn(String packageName) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return new BclCompiler(
                dialect, target, extensions.with(ExtensionScanner.inPackage(packageName, loader), loader), lenient);
    }

    /**
     * Compiles a file, with the files that it includes. It may be a Barix {@code .cob} or {@code .tok}.
     *
     * @throws CompileException if the program has errors
     * @throws IllegalArgumentException if the file cannot be read, or the dialect or target is unknown
     */
    public Program compile(Path file) {
        return load(toolchain().translate(file));
    }

    /**
     * Compiles source text, which cannot include files.
     *
     * @param name how messages name it, such as {@code door.bas}
     * @throws CompileException if the program has errors
     * @throws IllegalArgumentException if the dialect or target is unknown
     */
    public Program compile(String name, String source) {
        return load(toolchain().translate(new SourceFile(name, null, source)));
    }

    private Toolchain toolchain() {
        Toolchain strict = new Toolchain(dialect, target, Instant.now(), extensions);
        return lenient ? strict.lenient() : strict;
    }

    private static Program load(Translation translation) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (dev.bcl.frontend.source.Diagnostic found : translation.diagnostics()) {
            boolean error = found.severity() == dev.bcl.frontend.source.Diagnostic.Severity.ERROR;
            diagnostics.add(new Diagnostic(
                    error,
                    found.at().file().name(),
                    found.at().line(),
                    found.at().column(),
                    found.text(),
                    found.toString()));
        }
        if (translation.program().isEmpty()) {
            throw new CompileException(diagnostics);
        }
        return new Program(translation.load(), diagnostics, List.of());
    }
}
