package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.extensions.Extensions;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.tools.process.Exit;

final class TargetsCommand implements Command {
    private static final String ROW = "%-12s %-14s %-34s %s";

    @Override
    public String name() {
        return "targets";
    }

    @Override
    public String synopsis() {
        return "";
    }

    @Override
    public String summary() {
        return "List the devices that programs can run on";
    }

    @Override
    public boolean takes(OptionSpec option) {
        return option == Option.EXTENSION || option == Option.VERBOSE;
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException("targets takes no argument");
        }
        terminal.print(String.format(ROW, "TARGET", "DIALECTS", "DEVICE", "FEATURES"));
        for (TargetSpec target :
                Extensions.in(new RunOptions(arguments.settings()).extensions()).targets()) {
            String title = target.title() + (target.preferred() ? " (default)" : "");
            terminal.print(String.format(
                            ROW,
                            target.name(),
                            String.join(", ", target.dialects()),
                            title,
                            String.join(", ", target.features()))
                    .stripTrailing());
        }
        return Exit.OK;
    }
}
