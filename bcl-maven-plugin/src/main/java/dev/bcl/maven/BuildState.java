package dev.bcl.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a goal has made, so that the next build repeats only the steps whose input has changed, and deletes what no
 * step makes any more. A step has a file with its fingerprint, then a line for each input and output.
 */
final class BuildState {
    private static final String INPUT = "< ";
    private static final String OUTPUT = "> ";

    /**
     * What a step has done.
     *
     * @param inputs the files and folders that it has read
     */
    record Work(Collection<Path> inputs, Collection<Path> outputs) {}

    interface Step {
        Work run() throws IOException;
    }

    private final Path folder;
    private final Set<Path> visited = new HashSet<>();
    private final Set<Path> current = new HashSet<>();
    private final Set<Path> earlier = new HashSet<>();

    BuildState(Path folder) {
        this.folder = folder;
    }

    /** Runs a step unless its settings and inputs are as before and its outputs are there. Says whether it ran. */
    boolean update(String name, String settings, Step step) throws IOException {
        Path file = folder.resolve(name + ".txt");
        visited.add(file);
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        List<Path> outputs = paths(lines, OUTPUT);
        if (!lines.isEmpty()
                && lines.get(0).equals(fingerprint(settings, paths(lines, INPUT)))
                && outputs.stream().allMatch(Files::exists)) {
            current.addAll(outputs);
            return false;
        }
        Work work = step.run();
        earlier.addAll(outputs);
        current.addAll(work.outputs);
        List<String> entry = new ArrayList<>(List.of(fingerprint(settings, work.inputs)));
        work.inputs.forEach(path -> entry.add(INPUT + path));
        work.outputs.forEach(path -> entry.add(OUTPUT + path));
        write(file, String.join("\n", entry).getBytes(UTF_8));
        return true;
    }

    /** Deletes what earlier builds made and this one did not. */
    void sweep() throws IOException {
        for (Path file : Fingerprint.filesIn(folder)) {
            if (!visited.contains(file)) {
                earlier.addAll(paths(Files.readAllLines(file), OUTPUT));
                Files.delete(file);
            }
        }
        earlier.removeAll(current);
        for (Path stale : earlier) {
            Files.deleteIfExists(stale);
        }
    }

    /** Leaves a file alone if it has this content, so that later steps see no change. */
    static Path write(Path file, byte[] content) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(file.resolveSibling(""));
            Files.write(file, content);
        }
        return file;
    }

    private static String fingerprint(String settings, Collection<Path> inputs) throws IOException {
        Fingerprint print = new Fingerprint().text(settings);
        for (Path input : inputs) {
            print.tree(input);
        }
        return print.finish();
    }

    private static List<Path> paths(List<String> lines, String mark) {
        return lines.stream()
                .filter(line -> line.startsWith(mark))
                .map(line -> Path.of(line.substring(mark.length())))
                .toList();
    }
}
