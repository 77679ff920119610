package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.frontend.dialect.AddressMaps;
import dev.bcl.tools.process.Exit;
import java.util.List;
import java.util.Optional;

final class DumpCommand implements Command {
    @Override
    public String name() {
        return "dump";
    }

    @Override
    public String synopsis() {
        return "--ir|--bytecode|--map PROGRAM";
    }

    @Override
    public String summary() {
        return "Print the IR after the passes, the JVM code, or a BasicX program's .mpx map";
    }

    @Override
    public List<String> flags() {
        return List.of("--ir", "--bytecode", "--map");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> asked = flags().stream()
                .filter(flag -> arguments.extra(flag).isPresent())
                .toList();
        if (asked.size() != 1) {
            throw new UsageException("dump takes one of --map, --ir or --bytecode");
        }
        Optional<Translation> translation = ProgramArguments.translate(
                ProgramArguments.only(this, arguments), new RunOptions(arguments.settings()), terminal);
        translation.ifPresent(
                program -> terminal.print(text(program, asked.get(0)).stripTrailing()));
        return translation.isPresent() ? Exit.OK : Exit.WRONG;
    }

    private static String text(Translation translation, String flag) {
        if (!flag.equals("--map")) {
            return flag.equals("--ir") ? translation.printIr() : translation.printBytecode();
        }
        if (!(translation.dialect() instanceof AddressMaps maps)) {
            throw new UsageException("--map: a " + translation.dialect().id() + " program has no address map");
        }
        return maps.map(translation.program().orElseThrow());
    }
}
