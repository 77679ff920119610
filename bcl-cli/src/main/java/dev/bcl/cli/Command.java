package dev.bcl.cli;

import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.OptionFilter;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import java.util.List;

/** One of the things that {@code bcl} does. */
interface Command extends OptionFilter {
    String name();

    /** What follows the name in the synopsis. */
    String synopsis();

    String summary();

    /** By default, the options of the compiler. */
    @Override
    default boolean takes(OptionSpec option) {
        return List.of(Option.TARGET, Option.DIALECT, Option.LENIENT, Option.EXTENSION, Option.CONFIG, Option.VERBOSE)
                .contains(option);
    }

    /** Its own flags, as {@link Arguments} takes them. */
    default List<String> flags() {
        return List.of();
    }

    /** Lines of help for those flags that the synopsis does not explain. */
    default String flagHelp() {
        return "";
    }

    /** Gives the exit code. */
    int run(Arguments arguments, Terminal terminal);
}
