package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.frontend.dialect.AddressMaps;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.tools.jar.JarWarnings;
import dev.bcl.tools.jar.ProgramFiles;
import dev.bcl.tools.jar.RunnableJar;
import dev.bcl.tools.process.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

final class CompileCommand implements Command {

    @Override
    public String name() {
        return "compile";
    }

    @Override
    public String synopsis() {
        return "PROGRAM -o app.jar [options]";
    }

    @Override
    public String summary() {
        return "Write a jar for java -jar, with the options as its defaults";
    }

    @Override
    public boolean takes(OptionSpec option) {
        return true;
    }

    @Override
    public List<String> flags() {
        return List.of("-o=", "--output=");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Path file = ProgramArguments.only(this, arguments);
        RunOptions options = new RunOptions(arguments.settings());
        Translation translation =
                ProgramArguments.translate(file, options, terminal).orElse(null);
        if (translation == null) {
            return Exit.WRONG;
        }
        Path jar = ProgramArguments.output(arguments)
                .orElseGet(() -> ProgramArguments.path(translation.source().stem() + ".jar"));
        if (!jar.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            throw new UsageException("-o " + jar + ": the name must end in .jar, so that no other file is overwritten");
        }
        List<Setting> defaults = arguments.settings().stream()
                .filter(setting -> !setting.option().is(Trait.BUILD_TIME))
                .toList();
        ProgramFiles program = new ProgramFiles(
                translation,
                translation.className(),
                options.path(Option.FILES).map(FileSources::folder).orElseGet(translation::files),
                defaults);
        translation.optionWarnings(arguments.settings()).forEach(terminal::report);
        program.warnings().forEach(terminal::report);
        JarWarnings.of(translation, defaults).forEach(terminal::report);
        try {
            RunnableJar.write(jar, translation, program);
        } catch (IOException e) {
            throw ProgramArguments.cannotWrite(jar.toString(), e);
        }
        if (translation.dialect() instanceof AddressMaps maps) {
            writeMap(translation, maps, jar);
        }
        return Exit.OK;
    }

    /** The map goes beside the jar, under the program's name, unless the program itself is made from that file. */
    private static void writeMap(Translation translation, AddressMaps maps, Path jar) {
        Path map = jar.resolveSibling(translation.source().stem() + "." + maps.mapExtension());
        try {
            for (SourceFile file : translation.program().orElseThrow().files()) {
                if (Files.exists(map)
                        && file.path().isPresent()
                        && Files.isSameFile(map, file.path().get())) {
                    return;
                }
            }
            Files.writeString(map, maps.map(translation.program().orElseThrow()));
        } catch (IOException e) {
            throw ProgramArguments.cannotWrite(map.toString(), e);
        }
    }
}
