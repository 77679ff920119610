package dev.bcl.cli;

import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.options.UsageException;
import dev.bcl.engine.run.Exit;
import dev.bcl.engine.run.Terminal;
import java.util.List;
import java.util.Optional;

final class DumpCommand implements Command {
    @Override
    public String name() {
        return "dump";
    }

    @Override
    public String synopsis() {
        return "--ir|--bytecode PROGRAM";
    }

    @Override
    public String summary() {
        return "Print the IR after the passes, or the JVM code";
    }

    @Override
    public List<String> flags() {
        return List.of("--ir", "--bytecode");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        boolean ir = arguments.extra("--ir").isPresent();
        if (ir == arguments.extra("--bytecode").isPresent()) {
            throw new UsageException("dump takes either --ir or --bytecode");
        }
        Optional<Translation> translation =
                Sources.translate(Sources.only(this, arguments), new RunOptions(arguments.settings()), terminal);
        translation.ifPresent(
                program -> terminal.print((ir ? program.printIr() : program.printBytecode()).stripTrailing()));
        return translation.isPresent() ? Exit.OK : Exit.WRONG;
    }
}
