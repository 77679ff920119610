package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.frontend.source.Diagnostic;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Translates the program that a command names. */
final class ProgramArguments {
    private ProgramArguments() {}

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException(name + " is not a path: " + e.getReason());
        }
    }

    /** What {@code -o} or {@code --output} names. */
    static Optional<Path> output(Arguments arguments) {
        return arguments.extra("-o").or(() -> arguments.extra("--output")).map(ProgramArguments::path);
    }

    static UsageException cannotWrite(String name, IOException e) {
        String reason = e instanceof AccessDeniedException
                ? "no permission"
                : e instanceof FileSystemException failed && failed.getReason() != null
                        ? failed.getReason()
                        : e.getMessage();
        return new UsageException("cannot write " + name + ": " + reason);
    }

    /** The one program that a command takes. */
    static Path only(Command command, Arguments arguments) {
        List<DevicePlan> devices = arguments.devices();
        if (!devices.isEmpty() && !devices.get(0).name().isEmpty()) {
            throw new UsageException(command.name() + " takes one program, but the config file has 'devices'");
        }
        if (arguments.operands().isEmpty() && !devices.isEmpty()) {
            return devices.get(0).program();
        }
        if (arguments.operands().size() != 1) {
            throw new UsageException(
                    command.name() + " takes one program: bcl " + command.name() + " " + command.synopsis());
        }
        return path(arguments.operands().get(0));
    }

    /** Prints the errors and warnings, and gives the program if it has no errors. */
    static Optional<Translation> translate(Path file, RunOptions options, Terminal terminal) {
        return translate(file, Toolchain.of(options), terminal);
    }

    static Optional<Translation> translate(Path file, Toolchain toolchain, Terminal terminal) {
        Translation translation = toolchain.translate(file);
        for (Diagnostic problem : translation.problems()) {
            terminal.report(problem.toString());
        }
        return translation.program().isPresent() ? Optional.of(translation) : Optional.empty();
    }
}
