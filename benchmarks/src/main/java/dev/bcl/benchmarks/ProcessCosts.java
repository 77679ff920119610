package dev.bcl.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Measures {@code ./bcl} as a process: how long it takes to start, and how much of a core an idle program uses. */
final class ProcessCosts {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String LAUNCHER = Path.of("bcl").toAbsolutePath().toString();

    /** The shortest program of a dialect that does something. */
    private record Line(String dialect, String text, List<String> options) {
        List<String> command(String... words) {
            return Stream.of(List.of(LAUNCHER), List.of(words), List.of("--dialect", dialect), options)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    /** A scan cycle never ends, so it gets the time for one scan. */
    private static final List<Line> LINES = List.of(
            new Line("bcl", "SYSLOG \"hello\"\n", List.of()),
            new Line("ewon", "PRINT \"hello\"\n", List.of()),
            new Line("basicx", "Sub Main()\nDebug.Print \"hello\"\nEnd Sub\n", List.of()),
            new Line("bepi", "Start\nOutput1=1\nEnd\n", List.of("--for", "1ms")));

    /** The empty JVM. */
    static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    private ProcessCosts() {}

    static void print(boolean quick) throws IOException, InterruptedException {
        Path folder =
                Files.createDirectories(Path.of("benchmarks/target/process")).toAbsolutePath();

        Files.writeString(
                folder.resolve("poll.bas"),
                "OPEN \"UDP:0.0.0.0:0\" AS 1\n10 IF LASTLEN(1)<0 THEN READ 1,s$\npolls=polls+1\nGOTO 10\n");

        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "an empty JVM",
                List.of(JAVA, "-cp", folder.resolveSibling("classes").toString(), Empty.class.getName()));
        for (Line line : LINES) {
            String source = line.dialect + ".bas";
            String jar = line.dialect + ".jar";
            Files.writeString(folder.resolve(source), line.text);
            millis(folder, line.command("compile", source, "-o", jar));
            commands.put("`./bcl run` of one line, " + line.dialect, line.command("run", source));
            commands.put("`java -jar` of one line, " + line.dialect, List.of(JAVA, "-jar", jar));
            String archive = line.dialect + ".jsa";
            millis(folder, List.of(JAVA, "-XX:ArchiveClassesAtExit=" + archive, "-Xlog:disable", "-jar", jar));
            commands.put(
                    "the same with its own archive, " + line.dialect,
                    List.of(JAVA, "-XX:SharedArchiveFile=" + archive, "-jar", jar));
        }
        commands.put(
                "`./bcl test` of a thermostat's day",
                List.of(
                        LAUNCHER,
                        "test",
                        Path.of("samples/src/test/bas/thermostat.scenario.yaml")
                                .toAbsolutePath()
                                .toString()));
        printStarts(folder, commands, quick ? 5 : 21);
        System.out.printf(
                Locale.ROOT,
                "%nA program that polls a quiet UDP socket uses %.1f%% of a core.%n",
                idleShare(folder, quick ? 3 : 10) * 100);
    }

    /** The commands take turns, so that each sees the same machine. */
    private static void printStarts(Path folder, Map<String, List<String>> commands, int rounds)
            throws IOException, InterruptedException {
        List<String> names = List.copyOf(commands.keySet());
        double[][] times = new double[names.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < names.size(); i++) {
                times[i][round] = millis(folder, requireNonNull(commands.get(names.get(i))));
            }
        }
        System.out.println("| Process | Median ms | Ratio |\n|---|--:|--:|");
        for (int i = 0; i < names.size(); i++) {
            Arrays.sort(times[i]);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.1f |%n",
                    names.get(i),
                    times[i][rounds / 2],
                    times[i][rounds / 2] / times[0][rounds / 2]);
        }
    }

    private static double millis(Path folder, List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (start(folder, command).waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static Process start(Path folder, List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** The share of a core that the whole process uses, after two seconds of start-up. */
    private static double idleShare(Path folder, int seconds) throws IOException, InterruptedException {
        Process process = start(folder, List.of(LAUNCHER, "run", "poll.bas"));
        try {
            process.waitFor(2, TimeUnit.SECONDS);
            Duration before = process.info().totalCpuDuration().orElseThrow();
            process.waitFor(seconds, TimeUnit.SECONDS);
            return process.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / (seconds * 1000.0);
        } finally {
            process.destroy();
        }
    }
}
