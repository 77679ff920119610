package dev.bcl.runtime.state;

/** Files that a device can change. Each method says false if the path does not allow what it asks. */
public interface FileTree extends FileSource {
    /** Creates or replaces a file, wholly or not at all, and the directories above it. */
    boolean replace(String path, byte[] data);

    /** Writes into an existing file at a position no further than its end. */
    boolean write(String path, long position, byte[] from, int offset, int count);

    /** Deletes a file. */
    boolean delete(String path);

    /** Gives a file a path that is not in use. */
    boolean rename(String from, String to);

    /** Makes a directory at a path that is not in use. */
    boolean makeDirectory(String path);

    /** Deletes an empty directory. */
    boolean deleteDirectory(String path);
}
