package dev.bcl.maven;

import dev.bcl.engine.run.Bundle;
import dev.bcl.tools.jar.ProgramFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the programs to classes and resources, before the Java code that uses them. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class CompileMojo extends ProjectMojo {
    @Override
    void execute(ProjectBuild build) throws IOException {
        if (hasEngineInTestsOnly()) {
            project.addTestCompileSourceRoot(handlesFolder().toString());
        } else if (hasEngine()) {
            project.addCompileSourceRoot(handlesFolder().toString());
        }
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        int made = build.update(buildState("compile"), classes.toString(), (source, translation) -> {
            ProgramFiles files = new ProgramFiles(
                    translation,
                    Bundle.codeClass(source.className()),
                    source.files(translation),
                    source.programFiles());
            files.warnings().forEach(getLog()::warn);
            List<Path> outputs = new ArrayList<>();
            for (Map.Entry<String, byte[]> entry : files.entries().entrySet()) {
                outputs.add(BuildState.write(classes.resolve(entry.getKey()), entry.getValue()));
            }
            return outputs;
        });
        getLog().info(
                        build.sources.isEmpty()
                                ? "No programs in " + sourceDirectory
                                : made == 0
                                        ? "Nothing to compile: all programs are up to date"
                                        : "Compiled " + made + " of " + build.sources.size() + " programs to "
                                                + classes);
    }
}
