package dev.bcl.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.engine.compile.Dialects;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.tools.project.ProgramFolder;
import dev.bcl.tools.project.ProjectLayout;
import dev.bcl.tools.scenario.JunitReport;
import dev.bcl.tools.scenario.Result;
import dev.bcl.tools.scenario.ScenarioRunner;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the scenarios, and writes their results as JUnit XML and their coverage as LCOV. */
@Mojo(
        name = "test",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class TestMojo extends ProjectMojo {
    /** The scenarios. */
    @Parameter(defaultValue = "${project.basedir}/src/test/bas")
    File testSourceDirectory;

    /** Where the reports go. */
    @Parameter(defaultValue = "${project.build.directory}/bcl-reports")
    File reportsDirectory;

    /** Runs only the scenarios whose path, from their folder, contains this. */
    @Parameter(property = "bcl.test")
    String test = "";

    /** Skips the scenarios. */
    @Parameter(property = "skipTests", defaultValue = "false")
    boolean skipTests;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    boolean skipAllTests;

    /** Lets the build go on after a failed scenario. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    boolean testFailureIgnore;

    @Override
    boolean isSkipped() {
        return skip || skipTests || skipAllTests;
    }

    @Override
    boolean isSearched(Artifact artifact) {
        return true;
    }

    @Override
    void execute(ProjectBuild build) throws IOException, MojoFailureException {
        Path root = testSourceDirectory.toPath();
        List<Path> files = (Files.isDirectory(root) ? ScenarioRunner.find(root) : List.<Path>of())
                .stream()
                        .filter(file -> root.relativize(file).toString().contains(test))
                        .toList();
        if (files.isEmpty() && !test.isEmpty()) {
            throw new MojoFailureException("no scenario in " + root + " has '" + test + "' in its path");
        }
        if (files.isEmpty()) {
            getLog().info("No scenarios in " + root);
            return;
        }
        ScenarioRunner runner = new ScenarioRunner(new Programs(build));
        List<Result> results = new ArrayList<>();
        for (Path file : files) {
            Result result = runner.run(file);
            results.add(result);
            result.warnings().forEach(getLog()::warn);
            if (result.verdict() == Result.Verdict.PASS) {
                getLog().info(result.toString());
            } else {
                getLog().error(result.toString());
            }
        }
        BuildState.write(
                reportsDirectory.toPath().resolve("TEST-scenarios.xml"),
                JunitReport.of(results).getBytes(UTF_8));
        BuildState.write(
                reportsDirectory.toPath().resolve("lcov.info"),
                runner.coverage().lcov().getBytes(UTF_8));
        runner.coverage().summary(project.getBasedir().toPath()).forEach(getLog()::info);
        getLog().info("Scenarios: " + Result.summary(results));
        if (!testFailureIgnore && results.stream().anyMatch(result -> result.verdict() != Result.Verdict.PASS)) {
            throw new MojoFailureException(
                    "Scenarios: " + Result.summary(results) + "; the reports are in " + reportsDirectory);
        }
    }

    /** Tells the scenarios where the project's programs are and how they are compiled. */
    private final class Programs implements ScenarioRunner.Project {
        private final ProjectBuild build;

        Programs(ProjectBuild build) {
            this.build = build;
        }

        @Override
        public Path locate(Path program) {
            Path absolute = program.toAbsolutePath().normalize();
            return Files.exists(absolute)
                    ? absolute
                    : ProjectLayout.inSources(
                                    sourceDirectory.toPath(),
                                    testSourceDirectory.toPath().relativize(absolute))
                            .map(Path::normalize)
                            .orElse(absolute);
        }

        @Override
        public List<Setting> defaults(Path program) {
            return source(program).map(ProjectProgram::language).orElse(List.of());
        }

        @Override
        public Optional<FileSource> files(Path program) {
            return source(program)
                    .filter(source -> Dialects.archiveFormat(program).isEmpty())
                    .map(source -> ProgramFolder.files(program));
        }

        @Override
        public Toolchain toolchain(RunOptions options) {
            Toolchain own = Toolchain.of(options).lenient();
            return options.extensions().isEmpty() ? own.with(build.extensions(), own.buildTime()) : own;
        }

        private Optional<ProjectProgram> source(Path program) {
            return build.sources.stream()
                    .filter(source -> source.file().equals(program))
                    .findFirst();
        }
    }
}
