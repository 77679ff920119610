package dev.bcl.hal.io.ftp;

import dev.bcl.runtime.state.FileSource;
import java.util.List;
import java.util.Optional;

/**
 * What a user who has logged in can reach. A path starts with a slash, and has no dots or control characters. A method
 * refuses with an {@link IllegalArgumentException} whose message is for the user.
 */
public interface FtpFiles {
    /** The size of a file that is made when it is read. */
    long UNKNOWN_SIZE = -1;

    /** Checks a user name and password, each with one character for each byte. */
    interface Login {
        Optional<FtpFiles> admit(String user, String password);
    }

    Optional<FileSource.Entry> find(String path);

    List<FileSource.Entry> list(String folder);

    byte[] read(String path);

    /** Called before an upload. Returns its maximum size in bytes. */
    int admit(String path);

    /** Stores an upload once it is complete. */
    void write(String path, byte[] content);

    /** Deletes a file or an empty folder. */
    void delete(String path);

    void makeFolder(String path);

    void rename(String from, String to);
}
