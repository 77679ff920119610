package dev.bcl.maven;

import dev.bcl.tools.jar.ProgramFiles;
import dev.bcl.tools.jar.RunnableJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;

/** Attaches a runnable jar for each program, with the program's name as its classifier. */
@Mojo(
        name = "package",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class PackageMojo extends ProjectMojo {
    private final MavenProjectHelper helper;

    @Inject
    public PackageMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void execute(ProjectBuild build) throws IOException {
        build.update(buildState("package"), project.getBuild().getFinalName(), (source, translation) -> {
            getLog().info("Building runnable jar: " + jar(source));
            RunnableJar.write(
                    jar(source),
                    translation,
                    new ProgramFiles(
                            translation, translation.className(), source.files(translation), source.defaults()));
            return List.of(jar(source));
        });
        for (ProjectProgram source : build.sources) {
            helper.attachArtifact(project, "jar", source.name(), jar(source).toFile());
        }
    }

    private Path jar(ProjectProgram source) {
        return buildFolder().resolve(project.getBuild().getFinalName() + "-" + source.name() + ".jar");
    }
}
