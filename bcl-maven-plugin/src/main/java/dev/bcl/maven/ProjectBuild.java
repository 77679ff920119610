package dev.bcl.maven;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.extensions.Extensions;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.source.Diagnostic;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Translates the programs of a project with its extensions. */
final class ProjectBuild implements AutoCloseable {
    /** Turns a translated program into files. */
    interface Maker {
        Collection<Path> make(ProjectProgram source, Translation translation) throws IOException;
    }

    final List<ProjectProgram> sources;
    private final List<Path> extensionPath;
    private final String tools;
    private final Optional<Instant> fixedTime;
    private final Log log;
    private @Nullable Extensions extensions;

    /**
     * A build that has translated nothing yet.
     *
     * @param tools a fingerprint of the plugin and the extensions
     * @param fixedTime the build time of a reproducible build
     */
    ProjectBuild(
            List<ProjectProgram> sources,
            List<Path> extensionPath,
            String tools,
            Optional<Instant> fixedTime,
            Log log) {
        this.sources = sources;
        this.extensionPath = extensionPath;
        this.tools = tools;
        this.fixedTime = fixedTime;
        this.log = log;
    }

    Extensions extensions() {
        if (extensions == null) {
            extensions = Extensions.in(extensionPath);
        }
        return extensions;
    }

    /** Logs a program's warnings, and throws its errors as a {@link UsageException}. */
    Translation translate(ProjectProgram source, UnaryOperator<Toolchain> adjust) {
        RunOptions language = new RunOptions(source.language());
        Translation translation;
        try {
            translation = adjust.apply(Toolchain.of(language))
                    .with(extensions(), fixedTime.orElseGet(Instant::now))
                    .translate(source.file());
        } catch (UsageException e) {
            throw new UsageException(source.file() + ": error: " + e.getMessage());
        }
        List<String> errors = new ArrayList<>();
        for (Diagnostic diagnostic : translation.diagnostics()) {
            if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                errors.add(diagnostic.toString());
            } else {
                log.warn(diagnostic.toString());
            }
        }
        if (translation.program().isEmpty()) {
            throw new UsageException(String.join("\n", errors));
        }
        return translation;
    }

    /**
     * Brings each program's files up to date, and gives the number of programs that were not.
     *
     * @throws UsageException with the errors of all programs
     */
    int update(BuildState buildState, String destination, Maker maker) throws IOException {
        List<String> errors = new ArrayList<>();
        int made = 0;
        for (ProjectProgram source : sources) {
            try {
                boolean ran = buildState.update(
                        source.name(),
                        List.of(tools, fixedTime, destination, source).toString(),
                        () -> {
                            Translation translation = translate(source, UnaryOperator.identity());
                            translation.optionWarnings(source.defaults()).forEach(log::warn);
                            Set<Path> inputs = new LinkedHashSet<>(List.of(source.folder()));
                            translation
                                    .program()
                                    .orElseThrow()
                                    .files()
                                    .forEach(file -> file.path().ifPresent(inputs::add));
                            source.programFiles()
                                    .forEach(file -> inputs.add(file.folder().resolve(file.value())));
                            return new BuildState.Work(inputs, maker.make(source, translation));
                        });
                made += ran ? 1 : 0;
            } catch (UsageException e) {
                errors.add(e.getMessage());
            }
        }
        buildState.sweep();
        if (!errors.isEmpty()) {
            throw new UsageException("BASIC compilation failure\n" + String.join("\n", errors));
        }
        return made;
    }

    @Override
    public void close() throws IOException {
        if (extensions != null && !extensionPath.isEmpty() && extensions.loader() instanceof URLClassLoader loader) {
            loader.close();
        }
    }
}
