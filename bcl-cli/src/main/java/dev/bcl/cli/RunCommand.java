package dev.bcl.cli;

import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.Option;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Exit;
import dev.bcl.engine.run.ProcessRun;
import dev.bcl.engine.run.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String synopsis() {
        return "PROGRAM [options]";
    }

    @Override
    public String summary() {
        return "Compile a program and run it";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.values());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Path file = Sources.only(this, arguments);
        RunOptions options = new RunOptions(arguments.settings());
        Optional<Translation> translation = Sources.translate(file, options, terminal);
        if (translation.isEmpty()) {
            return Exit.WRONG;
        }
        return ProcessRun.run(
                translation.get().load(),
                options,
                stateName(file, translation.get().source().stem()),
                terminal);
    }

    /** Many Barix programs are called barionet.bas, so one in another folder gets that folder's hash behind its name. */
    private static String stateName(Path file, String stem) {
        Path here = Path.of("").toAbsolutePath();
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        if (folder.equals(here)) {
            return stem;
        }
        Path shown = folder.startsWith(here) ? here.relativize(folder) : folder;
        return stem + "-"
                + Integer.toHexString(shown.toString().replace('\\', '/').hashCode());
    }
}
