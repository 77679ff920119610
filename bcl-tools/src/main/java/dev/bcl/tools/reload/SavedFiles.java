package dev.bcl.tools.reload;

import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/**
 * Notices that files have been saved. It looks at them by name, since editors replace a file as often as they rewrite
 * it, and notifications do not cross into containers or shares.
 */
final class SavedFiles {
    private final Map<Path, String> stamps = new HashMap<>();
    private boolean pending;

    synchronized void follow(Path file) {
        stamps.computeIfAbsent(file, SavedFiles::stamp);
    }

    /** A file that is new here may have been saved again since the compiler read it. */
    synchronized void follow(SourceFile compiled) {
        Path file = compiled.path().orElse(null);
        if (file != null && !stamps.containsKey(file)) {
            follow(file);
            pending |= compiled.archive().isEmpty() && differs(file, compiled);
        }
    }

    private static boolean differs(Path file, SourceFile compiled) {
        try {
            return !SourceFiles.read(file, compiled.name()).lines().equals(compiled.lines());
        } catch (SourceException e) { // It is no text, such as a tokenized program.
            return false;
        }
    }

    /** True once a change is over: a file that is still being written must not be compiled. */
    synchronized boolean changed() {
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
