package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.run.Terminal;
import dev.bcl.tools.process.Exit;
import java.util.List;
import java.util.Objects;

/** The entry point of {@code bcl}. */
public final class Main {

    private static final List<Command> COMMANDS = List.of(
            new RunCommand(),
            new CheckCommand(),
            new CompileCommand(),
            new TestCommand(),
            new DumpCommand(),
            new PackCommand(),
            new UnpackCommand(),
            new TargetsCommand());

    private Main() {}

    public static void main(String[] args) {

        System.exit(run(List.of(args), Terminal.system()));
    }

    static int run(List<String> words, Terminal terminal) {
        return Exit.of(words, terminal, () -> dispatch(words, terminal));
    }

    private static int dispatch(List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            terminal.report(overview());
            return Exit.WRONG;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version") || first.equals("-V")) {
            terminal.print("bcl "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        } else if (first.equals("help") || first.equals("--help") || first.equals("-h")) {
            terminal.print(rest.isEmpty() ? overview() : help(command(rest.get(0))));
        } else if (rest.contains("--help") || rest.contains("-h")) {
            terminal.print(help(command(first)));
        } else {
            Command command = command(first);
            return command.run(new Arguments(rest, command, command.flags()), terminal);
        }
        return Exit.OK;
    }

    private static Command command(String name) {
        for (Command command : COMMANDS) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        List<String> names = COMMANDS.stream().map(Command::name).toList();
        throw new UsageException("unknown command '" + name + "': there are " + String.join(", ", names)
                + Spelling.suggest(name, names));
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("Compiles and runs the BASIC of industrial controllers.\n\nUsage:\n");
        for (Command command : COMMANDS) {
            text.append(
                    String.format("  bcl %-44s %s\n", command.name() + " " + command.synopsis(), command.summary()));
        }
        return text.append("\n'bcl COMMAND --help' lists a command's options.").toString();
    }

    private static String help(Command command) {
        return ("Usage: bcl " + command.name() + " " + command.synopsis() + "\n" + command.summary() + "\n\nOptions:\n"
                        + command.flagHelp() + command.optionHelp())
                .stripTrailing();
    }
}
