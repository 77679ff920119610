package dev.bcl.engine.jar;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.hal.state.FileSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Run by the build: starts a jar of a short program in each dialect, and lists the classes that its JVM loads. */
public final class Rehearsal {
    private static final String LOG = "classes.log";

    private Rehearsal() {}

    /**
     * Takes the folder of the programs, each named after its dialect, a folder to work in, and the folder of the
     * engine's classes, which gets the lists.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createDirectories(Path.of(args[1]));
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path file : files.toList()) {
                String dialect = file.getFileName().toString().replace(".bas", "");
                Translation program = new Toolchain(dialect, "", Instant.EPOCH).translate(file);
                Path list = Path.of(args[2], StartPack.list(dialect));
                Files.createDirectories(list.getParent());
                Files.write(list, start(write(program, work.resolve(dialect + ".jar"))));
            }
        }
    }

    /** All classes are in its pack, so that the lambdas have their final names, but none is loaded ahead. */
    private static Path write(Translation program, Path jar) throws IOException {
        SortedMap<String, byte[]> entries = RunnableJar.entries(
                program, new ProgramFiles(program, program.className(), FileSources.empty(), List.of()));
        entries.put(StartLoader.PACK, StartPack.ofAll(entries));
        RunnableJar.write(jar, entries, Deflater.NO_COMPRESSION);
        return jar;
    }

    private static List<String> start(Path jar) throws IOException, InterruptedException {
        Path output = jar.resolveSibling("output.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+load:file=" + LOG + ":none:filecount=0",
                        "-jar",
                        jar.getFileName().toString(),
                        "--for=200ms")
                .directory(jar.toAbsolutePath().resolveSibling("").toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(jar + " has failed: " + Files.readString(output));
        }
        Files.delete(jar);
        // A line starts with the name of a class. That of one which the JVM has made has a slash in it.
        return Files.readAllLines(jar.resolveSibling(LOG)).stream()
                .map(line -> line.split(" ", 2)[0])
                .dropWhile(name -> !name.equals(StartLoader.LAUNCHER))
                .filter(name -> !name.contains("/") && !name.startsWith("bcl."))
                .toList();
    }
}
