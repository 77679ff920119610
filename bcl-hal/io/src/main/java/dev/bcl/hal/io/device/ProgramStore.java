package dev.bcl.hal.io.device;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The part of a board that keeps a program which was uploaded to it, and which then runs in place of the user's. */
public interface ProgramStore {
    /**
     * An archive that was uploaded.
     *
     * @param name the place where the device keeps it
     */
    record Upload(String name, Map<String, byte[]> files) {}

    /** Sets the check of an upload's program before it is kept, which throws an {@link IllegalArgumentException} to refuse it. */
    void checkWith(Consumer<Upload> check);

    /** At each start of the device: puts new uploads into effect, and gives the one whose program is to run. */
    Optional<Upload> install();

    /** Tells the text of the program that is about to run, if it has come with one. */
    default void runs(Optional<String> source) {}
}
