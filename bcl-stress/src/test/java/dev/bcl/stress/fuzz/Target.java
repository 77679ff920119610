package dev.bcl.stress.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Jazzer calls. */
public final class Target {
    private static Reader reader;
    private static Path scratch;

    private Target() {}

    /** Takes the name of a reader. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        reader = Reader.valueOf(arguments[0]);
        scratch = Files.createTempDirectory("reader");
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        reader.read(input, scratch);
    }
}
