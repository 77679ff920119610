package dev.bcl.frontend.source;

import dev.bcl.base.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads source files from disk. */
public final class SourceFiles {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 8 << 20;

    /** Each line takes memory, so they are counted before any is kept. A file of data may have more than a program. */
    private static final int MAX_LINES = 1 << 20;

    private SourceFiles() {}

    /**
     * Reads a text file.
     *
     * @param name how messages are to name it
     * @throws SourceException if it is missing, unreadable, too large or not text
     */
    public static SourceFile read(Path path, String name) {
        String text = Encodings.decode(bytes(path, name, MAX_BYTES));
        if (text.length() > MAX_LINES
                && text.lines().skip(MAX_LINES).findFirst().isPresent()) {
            throw new SourceException(name + " is longer than the limit of " + MAX_LINES + " lines for any file");
        }
        return text(new SourceFile(name, path, text));
    }

    /**
     * Reads any file, up to a limit in whole MiB.
     *
     * @throws SourceException if it is missing, unreadable or too large
     */
    public static byte[] bytes(Path path, String name, int limit) {
        if (Files.isDirectory(path)) {
            throw new SourceException(name + " is a folder; name a file in it");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(limit + 1);
        } catch (NoSuchFileException e) {
            throw new SourceException(name + ": no such file");
        } catch (AccessDeniedException e) {
            throw new SourceException(name + ": no permission to read it");
        } catch (IOException e) {
            throw new SourceException(name + ": cannot be read: " + e.getMessage());
        }
        if (bytes.length > limit) {
            throw new SourceException(name + " is larger than the limit of " + (limit >> 20) + " MiB");
        }
        return bytes;
    }

    static SourceFile text(SourceFile file) {
        for (int i = 0; i < file.lines().size(); i++) {
            if (file.lines().get(i).indexOf(0) >= 0) {
                throw new SourceException(file.name() + ":" + (i + 1)
                        + ": has a zero byte, so it is a binary file or UTF-16 without a byte-order mark;"
                        + " give the source, saved as UTF-8");
            }
        }
        return file;
    }

    /**
     * Reads the file that another names, by a relative path in any letter case and with either kind of slash.
     *
     * @throws SourceException if it is there but cannot be read
     */
    public static Optional<SourceFile> beside(SourceFile from, String relative) {
        if (from.archive().isPresent()) {
            return from.archive()
                    .get()
                    .beside(from, relative)
                    .map(from.archive().get()::source);
        }
        if (from.path().isEmpty()) {
            return Optional.empty();
        }
        Path path = from.path().get().toAbsolutePath().getParent();
        StringBuilder name = new StringBuilder(
                from.name().substring(0, from.name().length() - from.baseName().length()));
        String separator = "";
        for (String part : relative.replace('\\', '/').split("/", 0)) {
            path = path == null ? null : child(path, part);
            if (path == null) {
                return Optional.empty();
            }
            name.append(separator).append(path.getFileName());
            separator = "/";
        }
        return path != null && Files.isRegularFile(path)
                ? Optional.of(from.companion(read(path, name.toString())))
                : Optional.empty();
    }

    /**
     * Reads a file that the source names at a position. Of a full path from the author's PC only the last part counts.
     *
     * @param what the kind of file, for the message
     * @throws SyntaxError if it is missing or cannot be read
     */
    public static SourceFile namedAt(Position at, String name, String what) {
        String last = name.substring(Math.max(name.lastIndexOf('\\'), name.lastIndexOf('/')) + 1);
        try {
            Optional<SourceFile> found = beside(at.file(), name);
            found = found.isPresent() ? found : beside(at.file(), last);
            if (found.isEmpty()) {
                throw new SyntaxError(
                        at,
                        "the " + what + " " + name + " is missing: there is no such file beside "
                                + at.file().baseName());
            }
            return found.get();
        } catch (SourceException e) {
            throw new SyntaxError(at, String.valueOf(e.getMessage()));
        }
    }

    /** The file of a name, in any letter case, in the folder of another. */
    public static Optional<Path> sibling(Path file, String name) {
        return Optional.ofNullable(child(file.toAbsolutePath().resolveSibling(""), name))
                .map(found -> file.resolveSibling(found.getFileName()))
                .filter(Files::isRegularFile);
    }

    private static @Nullable Path child(Path folder, String name) {
        try {
            if (Files.exists(folder.resolve(name))) {
                return folder.resolve(name);
            }
            Path first = null;
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    if (entry.getFileName().toString().equalsIgnoreCase(name)
                            && (first == null || entry.compareTo(first) < 0)) {
                        first = entry;
                    }
                }
            }
            return first;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }
}
