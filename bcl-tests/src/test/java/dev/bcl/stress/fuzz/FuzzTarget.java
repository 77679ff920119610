package dev.bcl.stress.fuzz;

import java.io.IOException;
import java.nio.file.Files;

/** What Jazzer calls. */
public final class FuzzTarget {
    private static Reading reading;

    private FuzzTarget() {}

    /** Takes the name of a reader. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        reading = new Reading(Reader.valueOf(arguments[0]), Files.createTempDirectory("reader"));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        reading.read(input);
    }
}
