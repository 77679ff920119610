package dev.bcl.engine.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Notices that files have been saved. It looks at them by name, since editors replace a file as often as they rewrite
 * it, and notifications do not cross into containers or shares.
 */
final class SavedFiles {
    private final Map<Path, String> stamps = new HashMap<>();
    private boolean pending;

    void follow(Collection<Path> files) {
        files.forEach(file -> stamps.computeIfAbsent(file, SavedFiles::stamp));
    }

    /** True once a change is over: a file that is still being written must not be compiled. */
    boolean changed() {
        Map<Path, String> before = new HashMap<>(stamps);
        stamps.replaceAll((file, old) -> stamp(file));
        boolean wasPending = pending;
        pending = !stamps.equals(before);
        return wasPending && !pending;
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }
}
