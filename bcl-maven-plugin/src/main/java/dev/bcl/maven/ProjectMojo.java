package dev.bcl.maven;

import dev.bcl.base.failures.UsageException;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.state.StateException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** The parameters of all goals. Each goal works from the sources, so none needs another to have run. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ProjectMojo extends AbstractMojo {
    private static final String ENGINE = "dev.bcl:bcl-engine";

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    PluginDescriptor plugin;

    /** The programs, with their pages and data. */
    @Parameter(defaultValue = "${project.basedir}/src/main/bas")
    File sourceDirectory;

    /** The package of the programs' classes. */
    @Parameter(defaultValue = "bcl.programs")
    String packageName;

    /** The dialect of programs that name neither a dialect nor a target. By default it is told from the source. */
    @Parameter
    String dialect = "";

    /** The target of those programs. By default it is their dialect's usual one. */
    @Parameter
    String target = "";

    /** Settings of single programs: source, name, dialect, target and options. */
    @Parameter
    List<ProgramSettings> programs = new ArrayList<>();

    /** Globs, from the source folder, of source files that are no programs. */
    @Parameter
    List<String> excludes = new ArrayList<>();

    /** Lets compile and package take an invalid line of eWON BASIC with a warning, as test and run do. */
    @Parameter(property = "bcl.lenient", defaultValue = "false")
    boolean lenient;

    /** Skips every goal. */
    @Parameter(property = "bcl.skip", defaultValue = "false")
    boolean skip;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (isSkipped()) {
            getLog().info("Skipped");
            return;
        }
        try (ProjectBuild build = build()) {
            execute(build);
        } catch (UsageException | PointException | StateException | OutsideException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (IOException e) {
            throw new MojoExecutionException("cannot use " + e.getMessage(), e);
        }
    }

    abstract void execute(ProjectBuild build) throws IOException, MojoFailureException;

    boolean isSkipped() {
        return skip;
    }

    Path buildFolder() {
        return Path.of(project.getBuild().getDirectory());
    }

    Path handlesFolder() {
        return buildFolder().resolve("generated-sources/bcl");
    }

    BuildState buildState(String goal) {
        return new BuildState(buildFolder().resolve("bcl/ledger").resolve(goal));
    }

    /** Whether the project's Java code can see the embedding API. */
    boolean hasEngine() {
        return project.getArtifacts().stream()
                .anyMatch(artifact -> key(artifact).equals(ENGINE));
    }

    boolean hasEngineInTestsOnly() {
        return project.getArtifacts().stream()
                .anyMatch(artifact -> key(artifact).equals(ENGINE) && Artifact.SCOPE_TEST.equals(artifact.getScope()));
    }

    /** The libraries that may hold extensions. */
    boolean isSearched(Artifact artifact) {
        return !Artifact.SCOPE_TEST.equals(artifact.getScope());
    }

    private ProjectBuild build() throws IOException {
        List<ProjectProgram> sources = new ProgramFinder(
                        project.getBasedir().toPath(), sourceDirectory.toPath(), packageName, dialect, target, lenient)
                .find(programs, excludes);
        AccessorClasses.write(handlesFolder(), hasEngine() ? sources : List.of());
        List<Artifact> libraries = project.getArtifacts().stream()
                .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath() && isSearched(artifact))
                .toList();
        Set<Path> roots = new LinkedHashSet<>(List.of(handlesFolder()));
        project.getCompileSourceRoots().forEach(root -> roots.add(Path.of(root)));
        List<Path> extensionPath = new ArrayList<>();
        OwnExtensions.compile(
                        List.copyOf(roots),
                        libraries.stream().map(ProjectMojo::path).toList(),
                        project.getProperties(),
                        buildFolder().resolve("bcl"))
                .ifPresent(extensionPath::add);
        // The plugin's own libraries hold no extensions, and its copies of them are the ones that get loaded.
        libraries.stream()
                .filter(artifact -> !plugin.getArtifactMap().containsKey(key(artifact)))
                .map(ProjectMojo::path)
                .forEach(extensionPath::add);
        Fingerprint tools = new Fingerprint();
        for (Path path : Stream.concat(plugin.getArtifacts().stream().map(ProjectMojo::path), extensionPath.stream())
                .toList()) {
            tools.tree(path);
        }
        return new ProjectBuild(sources, extensionPath, tools.finish(), outputTimestamp(), getLog());
    }

    /** As Maven reads the property: seconds since 1970, or an ISO time; a single other character switches it off. */
    private Optional<Instant> outputTimestamp() {
        String text = project.getProperties().getProperty("project.build.outputTimestamp", "");
        try {
            return text.matches("\\d{1,12}")
                    ? Optional.of(Instant.ofEpochSecond(Long.parseLong(text)))
                    : text.length() < 2
                            ? Optional.empty()
                            : Optional.of(OffsetDateTime.parse(text).toInstant());
        } catch (DateTimeParseException e) {
            throw new UsageException(
                    "project.build.outputTimestamp: write a time such as 2026-01-01T00:00:00Z, not '" + text + "'");
        }
    }

    private static String key(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId();
    }

    private static Path path(Artifact artifact) {
        return artifact.getFile().toPath();
    }
}
