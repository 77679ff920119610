package dev.bcl.maven;

import dev.bcl.base.text.Spelling;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.tools.process.Exit;
import dev.bcl.tools.process.ProcessRun;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs one program, as {@code bcl run} does. */
@Mojo(name = "run", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class RunMojo extends ProjectMojo {
    /** The name or file of the program. A project with only one needs none. */
    @Parameter(property = "bcl.program")
    String program = "";

    /** Options of {@code bcl run}. */
    @Parameter(property = "bcl.args")
    String args = "";

    @Override
    void execute(ProjectBuild build) throws MojoFailureException {
        List<ProjectProgram> chosen = build.sources.stream()
                .filter(source -> program.isEmpty()
                        || source.name().equals(program)
                        || source.file().endsWith(program))
                .toList();
        if (chosen.size() != 1) {
            List<String> names =
                    build.sources.stream().map(ProjectProgram::name).toList();
            throw new MojoFailureException(
                    names.isEmpty()
                            ? "there is no program in " + sourceDirectory
                            : "name one program with -Dbcl.program: there are " + String.join(", ", names)
                                    + Spelling.suggest(program, names));
        }
        ProjectProgram source = chosen.get(0);
        List<Setting> settings = new ArrayList<>(source.defaults());
        settings.addAll(ProgramFinder.runOptions(
                ProgramFinder.words(args), project.getBasedir().toPath()));
        RunOptions options = new RunOptions(settings);
        Translation translation = build.translate(source, Toolchain::lenient);
        ProcessRun.Member device = new ProcessRun.Member(
                "", translation.load().withFiles(source.files(translation)), options, source.name());
        if (ProcessRun.run(List.of(device), Terminal.system()) != Exit.OK) {
            throw new MojoFailureException("a run-time error has ended " + source.name());
        }
    }
}
