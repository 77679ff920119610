package dev.bcl.tools.project;

import dev.bcl.base.failures.FileFailures;
import dev.bcl.base.failures.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/**
 * Writes the results of packing and unpacking.
 *
 * @param force whether a file that exists may be replaced
 */
public record Destination(boolean force) {
    /**
     * Writes files below a folder, through no link. Nothing is written if one of them is in the way of something.
     *
     * @throws UsageException if they cannot be written
     */
    public void writeAll(Path folder, Map<String, byte[]> files) {
        Map<Path, byte[]> planned = new LinkedHashMap<>();
        files.forEach((name, content) -> planned.put(below(folder, name), content));
        planned.forEach(this::write);
    }

    private Path below(Path folder, String name) {
        Path path = folder;
        for (String part : name.split("/", 0)) {
            if (!path.equals(folder)
                    && Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new UsageException("cannot write " + name + ": " + path + " is a link or a file, not a folder");
            }
            try {
                path = path.resolve(part);
            } catch (InvalidPathException e) {
                throw new UsageException("cannot write " + name + ": " + e.getReason());
            }
        }
        checkFree(path);
        return path;
    }

    private void checkFree(Path file) {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new UsageException("cannot write " + file + ": it is a folder");
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new UsageException(file + " exists, so nothing was written; --force replaces it");
        }
    }

    /**
     * Writes a file wholly or not at all. A link in its place is replaced, not followed.
     *
     * @throws UsageException if it cannot be written
     */
    public void write(Path file, byte[] content) {
        checkFree(file);
        Path folder = file.toAbsolutePath().resolveSibling("");
        Path draft = folder.resolve(".bcl-" + UUID.randomUUID());
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW);
                if (force) {
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(draft, file);
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UsageException("cannot write " + file + ": " + FileFailures.cause(e));
        }
    }
}
