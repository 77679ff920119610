package dev.bcl.engine.compile;

import dev.bcl.base.failures.UsageException;
import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.extensions.Extensions;
import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.Strictness;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The settings of the compiler.
 *
 * @param dialect empty to tell it from the source or the target
 * @param target empty for the dialect's usual one
 * @param buildTime the time that a program can ask to have built into it
 * @param options those of the run, until a target is chosen and has said which points they declare
 */
public record Toolchain(
        String dialect,
        String target,
        Instant buildTime,
        Extensions extensions,
        Strictness strictness,
        Optional<RunOptions> options) {
    /** A strict compiler that knows no tag list. */
    public Toolchain(String dialect, String target, Instant buildTime, Extensions extensions) {
        this(dialect, target, buildTime, extensions, Strictness.STRICT, Optional.empty());
    }

    /** A compiler without extensions. */
    public Toolchain(String dialect, String target, Instant buildTime) {
        this(dialect, target, buildTime, Extensions.NONE);
    }

    /** The compiler for a run. On the virtual clock even the build time repeats. */
    public static Toolchain of(RunOptions options) {
        return new Toolchain(
                options.text(Option.DIALECT).orElse(""),
                options.text(Option.TARGET).orElse(""),
                options.start(),
                Extensions.in(options.extensions()),
                new Strictness(options.isOn(Option.LENIENT), Optional.empty()),
                Optional.of(options));
    }

    /** The same with other extensions and another build time. */
    public Toolchain with(Extensions others, Instant time) {
        return new Toolchain(dialect, target, time, others, strictness, options);
    }

    /** Adds the points that the options declare. The target is loaded for that only if such an option is given. */
    private Strictness strictnessOn(TargetSpec chosen) {
        for (Setting setting : options.isPresent() ? options.get().settings() : List.<Setting>of()) {
            if (setting.option().is(Trait.PROGRAM_FILE) && chosen.has(setting.option())) {
                return new Strictness(strictness.lenient(), chosen.instantiate().declaredPoints(options.orElseThrow()));
            }
        }
        return strictness;
    }

    /** The same, but where the device finds an invalid line only when it reaches it, such a line is a warning. */
    public Toolchain lenient() {
        return new Toolchain(
                dialect, target, buildTime, extensions, new Strictness(true, strictness.points()), options);
    }

    /**
     * Runs the front end over a file.
     *
     * @throws UsageException if the file cannot be read, or a name is unknown
     */
    public Translation translate(Path file) {
        try {
            Dialect deployed = Dialects.deployedAs(file).orElse(null);
            if (deployed != null) {
                return new Toolchain(
                                dialect.isEmpty() ? deployed.id() : dialect,
                                target,
                                buildTime,
                                extensions,
                                strictness,
                                options)
                        .translate(deployed.archives().orElseThrow().source(file));
            }
            return translate(SourceFiles.read(file, file.toString()));
        } catch (SourceException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    public Translation translate(SourceFile file) {
        Dialects.Choice choice = Dialects.choose(file, dialect, target, extensions.targets());
        TargetSpec spec = choice.target();
        Strictness checks = strictnessOn(spec);
        Platform platform = new Platform(
                spec.name(),
                Set.copyOf(spec.features()),
                extensions
                        .functions(choice.dialect(), spec)
                        .addTo(BuiltinIndex.lookup(choice.dialect().id())),
                buildTime,
                checks);
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program;
        try {
            program = choice.dialect().translate(file, platform, diagnostics).map(CodeGenerator::defineCosts);
        } catch (Diagnostics.LimitExceeded e) {
            program = Optional.empty();
        }
        return new Translation(
                new Toolchain(choice.dialect().id(), spec.name(), buildTime, extensions, checks, Optional.empty()),
                choice.dialect(),
                spec,
                file,
                program,
                diagnostics.sorted());
    }
}
