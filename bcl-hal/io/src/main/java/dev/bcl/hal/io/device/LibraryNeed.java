package dev.bcl.hal.io.device;

import java.util.List;

/**
 * What a library loads by name, so that following the references between classes does not find it. Class names are in
 * the JVM's notation, as in {@code org/sqlite/JDBC}.
 *
 * @param trigger the class whose presence in a runnable jar brings the rest along
 * @param paths the beginnings of the paths to copy from the jar that holds the trigger
 * @param classes further classes, each with all that it refers to
 */
public record LibraryNeed(String trigger, List<String> paths, List<String> classes) {
    public static LibraryNeed paths(String trigger, String... paths) {
        return new LibraryNeed(trigger, List.of(paths), List.of());
    }

    public static LibraryNeed classes(String trigger, String... classes) {
        return new LibraryNeed(trigger, List.of(), List.of(classes));
    }
}
