package dev.bcl.stress.fuzz;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes programs as far as classes that the JVM has verified, with the built-ins of each dialect looked up once. */
final class Compiling {
    private record Setup(Translation blank, Platform strict, Platform lenient) {}

    private final Map<String, Setup> setups = new HashMap<>();

    /** Says whether there was no error. A text of odd length is compiled leniently. */
    boolean compiles(String dialect, String target, Path path, String text) {
        Setup setup = setups.computeIfAbsent(dialect + target, key -> setUp(dialect, target));
        Translation blank = setup.blank;
        SourceFile source = new SourceFile("input.bas", path, text);
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program;
        try {
            blank.dialect().evidence(source);
            program = blank.dialect()
                    .translate(source, text.length() % 2 == 0 ? setup.strict : setup.lenient, diagnostics);
        } catch (Diagnostics.LimitExceeded e) {
            program = Optional.empty();
        }
        boolean told = false;
        for (Diagnostic found : diagnostics.sorted()) {
            told |= !found.toString().isEmpty() && found.severity() == Diagnostic.Severity.ERROR;
        }
        if (told == program.isPresent()) {
            throw new AssertionError("a program must come exactly if there is no error: " + diagnostics.sorted());
        }
        program.ifPresent(valid -> blank.withProgram(valid).load());
        return !told;
    }

    private static Setup setUp(String dialect, String target) {
        Toolchain toolchain = new Toolchain(dialect, target, Instant.EPOCH);
        Translation blank = toolchain.translate(new SourceFile("input.bas", null, ""));
        Set<String> features = Set.copyOf(blank.target().features());
        Builtins builtins = new Builtins(BuiltinIndex.of(dialect));
        return new Setup(
                blank,
                new Platform(target, features, builtins, Instant.EPOCH, toolchain.strictness()),
                new Platform(
                        target,
                        features,
                        builtins,
                        Instant.EPOCH,
                        toolchain.lenient().strictness()));
    }
}
