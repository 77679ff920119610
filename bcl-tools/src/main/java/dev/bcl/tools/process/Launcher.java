package dev.bcl.tools.process;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.program.ProgramInfo;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.OptionFilter;
import dev.bcl.engine.options.OptionLookup;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Bundle;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.Setting;
import java.util.ArrayList;
import java.util.List;

/** What a runnable jar starts: its program, with the options of {@code bcl run}. */
public final class Launcher implements OptionFilter {
    private Launcher() {}

    @Override
    public boolean takes(OptionSpec option) {
        return true;
    }

    /** Called by the jar's generated main class, with the name of the program's class. */
    public static void launch(String mainClass, String[] args) {
        Terminal terminal = Terminal.system();
        List<String> words = List.of(args);
        System.exit(Exit.of(
                words,
                terminal,
                () -> new Launcher().run(Bundle.read(mainClass, Launcher.class.getClassLoader()), words, terminal)));
    }

    private int run(Bundle bundle, List<String> words, Terminal terminal) {
        Arguments arguments = new Arguments(words, this, List.of("--help", "-h"), new OptionLookup(bundle.target()));
        Application application = bundle.load(Launcher.class.getClassLoader());
        ProgramInfo program = application.main().info();
        if (arguments.extra("--help").isPresent() || arguments.extra("-h").isPresent()) {
            terminal.print("Runs " + program.name() + " on the target "
                    + bundle.target().name() + ".\n\nOptions:\n"
                    + optionHelp().stripTrailing());
            return Exit.OK;
        }
        if (!arguments.operands().isEmpty()) {
            throw new UsageException("this jar holds its program, so it takes only options, not '"
                    + arguments.operands().get(0) + "'");
        }
        for (DevicePlan device : arguments.devices()) {
            if (!device.name().isEmpty()) {
                throw new UsageException("this jar runs one device; start several with 'bcl run'");
            }
        }
        List<Setting> settings = new ArrayList<>(bundle.defaults());
        for (Setting setting : arguments.settings()) {
            if (setting.option() == Option.EXTENSION) {
                throw setting.wrong("this jar holds the extensions that it was compiled with");
            }
            String compiledFor = setting.option() == Option.TARGET
                    ? bundle.target().name()
                    : setting.option() == Option.DIALECT ? program.dialect() : setting.value();
            if (!compiledFor.equalsIgnoreCase(setting.value())) {
                throw setting.wrong("this jar was compiled for " + compiledFor);
            }
            settings.add(setting);
        }
        return ProcessRun.run(
                List.of(new ProcessRun.Member("", application, new RunOptions(settings), program.name())), terminal);
    }
}
