package dev.bcl.engine.options;

import dev.bcl.engine.index.TargetIndex;
import dev.bcl.hal.io.options.OptionSpec;
import java.util.List;

/** The options that a command, a runnable jar, the plugin or the API takes. */
public interface OptionFilter {
    boolean takes(OptionSpec option);

    /** The options that it takes, of all that there are. */
    default List<OptionSpec> taken() {
        return TargetIndex.options().stream().filter(this::takes).toList();
    }

    /** A line of help for each option that it takes. */
    default String optionHelp() {
        StringBuilder table = new StringBuilder();
        for (OptionSpec option : taken()) {
            String usage = "  --" + option.key() + " " + option.value();
            table.append(usage).append(usage.length() > 30 ? "\n" + " ".repeat(32) : " ".repeat(32 - usage.length()));
            table.append(option.help()).append('\n');
        }
        return table.toString();
    }
}
