package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the README's {@code ./bcl} commands. A {@code #} line below one is a line that it must print. */
class ReadmeTest {
    @TestFactory
    Stream<DynamicTest> commands() throws IOException {
        List<MatchResult> commands = Pattern.compile("(?m)^\\./bcl (.*)\\R((?:# .*\\R)*)")
                .matcher(Files.readString(Path.of("../README.md")))
                .results()
                .toList();
        assertThat(commands).isNotEmpty();
        return commands.stream()
                .map(command -> DynamicTest.dynamicTest(command.group(1), () -> {
                    List<String> words = new ArrayList<>(
                            List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
                    words.addAll(List.of(command.group(1).split(" +", 0)));
                    Shell.Outcome outcome = new Shell(Path.of("..")).java(words);
                    assertThat(outcome.exit()).as(outcome.out()).isZero();
                    assertThat(outcome.out().lines())
                            .containsAll(command.group(2)
                                    .lines()
                                    .map(line -> line.substring(2))
                                    .toList());
                }));
    }
}
