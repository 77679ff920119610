package dev.bcl.stress.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.stress.Jvm;
import dev.bcl.stress.Scale;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
    private final Map<Kind, Integer> returned = new EnumMap<>(Kind.class);
    private final Map<Kind, Integer> unreported = new EnumMap<>(Kind.class);

    @TempDir
    Path folder;

    @Test
    void noWriteThatHasReturnedIsLostAndNoneIsTorn() throws IOException, InterruptedException {
        Path files = Kind.initialFiles(folder.resolve("files"));
        Path states = folder.resolve("states");
        Random random = new Random(1);
        int kills = Scale.count("kills", 1, 200);
        for (int kill = 1; kill <= kills; kill++) {
            Map<Kind, List<String>> printed = killed(files, states, random.nextInt(40));
            for (Kind kind : Kind.values()) {
                check(kind, printed.get(kind));
            }
            if (kill % 10 == 0) {
                Scale.report(kill + " kills; writes " + returned + "; kept though cut short " + unreported);
            }
        }
        for (Kind kind : Kind.values()) {
            List<String> printed = new ArrayList<>();
            kind.count(files, states, 2, printed::add);
            check(kind, printed);
        }
    }

    /** The write that the kill met may have happened or not. */
    private void check(Kind kind, List<String> printed) {
        int last = returned.getOrDefault(kind, 0);
        assertThat(printed.get(0)).as("what %s holds", kind).isIn("" + last, "" + (last + 1));
        unreported.merge(kind, Integer.parseInt(printed.get(0)) - last, Integer::sum);
        returned.put(kind, Integer.parseInt(printed.get(printed.size() - 1)));
    }

    /** Kills the writers some lines after the slowest has made its first write, and gives all that they printed. */
    private Map<Kind, List<String>> killed(Path files, Path states, int moreLines)
            throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        Process writers = new ProcessBuilder(
                        Jvm.command(folder, Writers.class.getName(), files.toString(), states.toString()))
                .redirectError(errors.toFile())
                .start();
        Map<Kind, List<String>> printed = new EnumMap<>(Kind.class);
        try (BufferedReader lines = writers.inputReader()) {
            int writing = 0;
            int left = moreLines;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                assertThat(line).matches("[A-Z_]+ \\d+");
                String[] words = line.split(" ", 2);
                List<String> own = printed.computeIfAbsent(Kind.valueOf(words[0]), kind -> new ArrayList<>());
                own.add(words[1]);
                writing += own.size() == 2 ? 1 : 0;
                if (writing == Kind.values().length && left-- == 0) {
                    // SIGKILL. The process's own method would also close the pipe, with lines still in it.
                    writers.toHandle().destroyForcibly();
                }
            }
            assertThat(left).as(Files.readString(errors)).isNegative();
        } finally {
            writers.destroyForcibly().waitFor();
        }
        return printed;
    }
}
