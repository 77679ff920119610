package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Dialects;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.OptionCheck;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.tools.process.Exit;
import java.nio.file.Path;
import java.util.List;

final class CheckCommand implements Command {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public String synopsis() {
        return "PROGRAM...";
    }

    @Override
    public String summary() {
        return "Report errors and doubtful code, and run nothing";
    }

    @Override
    public boolean takes(OptionSpec option) {
        return Command.super.takes(option) || option.is(Trait.PROGRAM_FILE);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.operands().isEmpty()) {
            throw new UsageException("check takes a program or several: bcl check " + synopsis());
        }
        Toolchain toolchain = Toolchain.of(new RunOptions(arguments.settings()));
        OptionCheck options = new OptionCheck();
        int exit = Exit.OK;
        for (String file : arguments.operands()) {
            try {
                Path path = ProgramArguments.path(file);
                for (Path program : Dialects.archiveFormat(path)
                        .map(format -> format.programs(path))
                        .orElse(List.of(path))) {
                    Translation translation = toolchain.translate(program);
                    options.add("", translation.target(), translation.dialect().id(), arguments.settings());
                    for (Diagnostic diagnostic : translation.diagnostics()) {
                        terminal.report(diagnostic.toString());
                    }
                    exit = translation.program().isPresent() ? exit : Exit.WRONG;
                }
            } catch (UsageException e) {
                terminal.report("bcl: " + e.getMessage());
                exit = Exit.WRONG;
            }
        }
        options.warnings().forEach(terminal::report);
        return exit;
    }
}
