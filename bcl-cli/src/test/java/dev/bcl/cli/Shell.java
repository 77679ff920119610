package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.run.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in this process, on files in a folder. In a command, {@code @} at the start of a word is that folder. */
final class Shell {
    record Outcome(int exit, String out, String err) {}

    private final Path folder;

    Shell(Path folder) {
        this.folder = folder;
    }

    Shell write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    Shell write(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    Outcome bcl(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String prefix = folder + File.separator;
        List<String> words = Stream.of(command.split(" ", 0))
                .map(word -> word.startsWith("@") ? prefix + word.substring(1) : word)
                .toList();
        int exit = Main.run(words, new Terminal(InputStream.nullInputStream(), out, err));
        assertThat(err.toString(UTF_8)).doesNotContain("\tat ", "internal error");
        return new Outcome(
                exit,
                out.toString(UTF_8).replace(prefix, ""),
                err.toString(UTF_8).replace(prefix, ""));
    }

    /** The output of a command that must succeed. */
    String out(String command) {
        Outcome outcome = bcl(command);
        assertThat(outcome.exit).as(outcome.err).isZero();
        return outcome.out;
    }

    /** The messages of a command that must end with an exit code. */
    String err(int exit, String command) {
        Outcome outcome = bcl(command);
        assertThat(outcome.exit).as(outcome.out + outcome.err).isEqualTo(exit);
        return outcome.err;
    }

    /** Runs a JVM in the folder. */
    Outcome java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, "");
    }
}
