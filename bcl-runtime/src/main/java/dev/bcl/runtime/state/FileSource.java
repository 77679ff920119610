package dev.bcl.runtime.state;

import java.util.List;
import java.util.Optional;

/**
 * Files that can be read. A path has slashes between its names and matches in any letter case; the empty path is the
 * root. No path, with dots or through a link, reaches outside the root.
 */
public interface FileSource {
    /** A file or directory, under the name that it was made with. */
    record Entry(String name, boolean directory, long size) {}

    Optional<Entry> find(String path);

    /** What a directory holds, sorted by name; nothing if there is no such directory. */
    List<Entry> list(String directory);

    /** Reads up to {@code count} bytes of a file from a position, and says how many: 0 at its end. */
    int read(String path, long position, byte[] into, int offset, int count);
}
