package dev.bcl.tools.jar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.hal.io.state.FileSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Run by the build: starts a jar of a short program in each dialect, and lists the classes that its JVM loads. */
public final class Rehearsal {
    private static final String JAR = "program.jar";
    private static final String LOG = "classes.log";
    private static final String OUTPUT = "output.txt";

    private Rehearsal() {}

    /**
     * Takes the folder of the programs, each named after its dialect, a folder to work in, and the folder of the
     * engine's classes, which gets the lists.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, Process> runs = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path file : files.sorted().toList()) {
                String dialect = file.getFileName().toString().replace(".bas", "");
                Path folder = Path.of(args[1], dialect);
                write(new Toolchain(dialect, "", Instant.EPOCH).translate(file), folder.resolve(JAR));
                runs.put(dialect, start(folder));
            }
        }
        for (Map.Entry<String, Process> run : runs.entrySet()) {
            Path list = Path.of(args[2], StartPack.list(run.getKey()));
            Files.createDirectories(list.getParent());
            Files.write(list, loaded(run.getValue(), Path.of(args[1], run.getKey())));
        }
    }

    /** All classes are in its pack, so that the lambdas have their final names, but none is loaded ahead. */
    private static void write(Translation program, Path jar) throws IOException {
        SortedMap<String, byte[]> entries = RunnableJar.entries(
                program, new ProgramFiles(program, program.className(), FileSources.empty(), List.of()));
        entries.put(StartLoader.PACK, StartPack.ofAll(entries));
        RunnableJar.write(jar, RunnableJar.manifest(), entries, Deflater.NO_COMPRESSION);
    }

    /** The time limit is for a scan cycle, which never ends. */
    private static Process start(Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-Xlog:class+load:file=" + LOG + ":none:filecount=0", "-jar", JAR, "--for=1s")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(OUTPUT).toFile())
                .start();
    }

    private static List<String> loaded(Process run, Path folder) throws IOException, InterruptedException {
        if (run.waitFor() != 0) {
            throw new IllegalStateException(
                    folder.resolve(JAR) + " has failed: " + Files.readString(folder.resolve(OUTPUT)));
        }
        Files.delete(folder.resolve(JAR));
        // A line starts with the name of a class. That of one which the JVM has made has a slash in it.
        return Files.readAllLines(folder.resolve(LOG), ISO_8859_1).stream()
                .map(line -> line.split(" ", 2)[0])
                .dropWhile(name -> !name.equals(StartLoader.LAUNCHER))
                .filter(name -> !name.contains("/") && !name.startsWith("bcl."))
                .toList();
    }
}
