package dev.bcl.hal.io.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.failures.FileFailures;
import dev.bcl.runtime.state.StateException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decides whether a folder may be used as state, and holds it: its format version and its lock. */
final class StateFolder {
    static final String RECORDS = "records";
    static final String FILES = "files";
    static final String REMOVED = "removed";

    private static final String FORMAT = "format";
    private static final String FORMAT_PREFIX = "bcl-state ";
    private static final int VERSION = 1;

    final Path path;
    final Undo undo;
    private @Nullable FolderLock lock;
    private boolean stamped;
    private boolean closed;

    StateFolder(Path path) {
        this.path = path;
        this.undo = new Undo(path);
    }

    /** Makes the folder if it is missing, checks it and locks it. */
    synchronized void acquire() {
        try {
            if (Files.exists(path) && !Files.isDirectory(path)) {
                throw refusal("it is a file", "name a folder with --state DIR");
            }
            Files.createDirectories(path);
            // Check before locking, so that a refused folder is left untouched, and again after it, since another
            // process may have changed the folder in between.
            checkFormat();
            lock = FolderLock.tryAcquire(path);
            if (lock == null) {
                throw refusal("another device is using it", "stop that device, or give this one its own --state DIR");
            }
            stamped = checkFormat();
            undo.recover();
        } catch (IOException e) {
            release();
            throw failure("open", e);
        } catch (StateException e) {
            release();
            throw e;
        }
    }

    /** Returns whether the folder has a format file; one without must be empty. */
    private boolean checkFormat() throws IOException {
        Path file = path.resolve(FORMAT);
        if (!Files.exists(file)) {
            checkEmpty();
            return false;
        }
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new String(in.readNBytes(64), ISO_8859_1).strip();
        }
        int version = version(text);
        if (version < 1) {
            throw damage(FORMAT);
        }
        if (version > VERSION) {
            throw refusal(
                    "it has format " + version + ", and this bcl reads up to format " + VERSION,
                    "use a newer bcl, or another --state DIR");
        }
        return true;
    }

    private static int version(String text) {
        try {
            return text.startsWith(FORMAT_PREFIX) ? Integer.parseInt(text.substring(FORMAT_PREFIX.length())) : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private void checkEmpty() throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
            for (Path child : children) {
                String name = String.valueOf(child.getFileName());
                // The root of a freshly made Linux volume holds lost+found.
                if (!name.equals(FolderLock.FILE) && !name.equals(TreePath.SCRATCH) && !name.equals("lost+found")) {
                    throw refusal(
                            "it holds '" + name + "' but no '" + FORMAT
                                    + "' file, so it is damaged or not a state folder",
                            "restore it from a backup, or name an empty or new folder with --state DIR");
                }
            }
        }
    }

    synchronized void beforeRead() {
        if (closed) {
            throw refusal("it was closed", "open it again");
        }
        if (lock == null && Files.exists(path)) {
            acquireLate();
        }
    }

    /** Makes sure that the folder is there, is locked, and has its format file. */
    synchronized void beforeWrite() {
        beforeRead();
        if (lock == null) {
            acquireLate();
        }
        undo.settle();
        if (!stamped) {
            try {
                Disk.replace(
                        path.resolve(FORMAT), (FORMAT_PREFIX + VERSION + "\n").getBytes(ISO_8859_1), TreePath.SCRATCH);
                Disk.syncParent(path);
            } catch (IOException e) {
                throw failure("write to", e);
            }
            stamped = true;
        }
    }

    /** The device has so far seen an empty state, so it must not take over one that another has written since. */
    private void acquireLate() {
        acquire();
        if (stamped) {
            release();
            throw refusal("another device has written to it since this one started", "give each its own --state DIR");
        }
    }

    synchronized void close() {
        closed = true;
        release();
    }

    private void release() {
        if (lock != null) {
            lock.release();
            lock = null;
        }
    }

    StateException damage(String file) {
        return refusal(
                "'" + file + "' is damaged", "restore the folder from a backup, or move it away to start afresh");
    }

    StateException failure(String verb, IOException e) {
        return new StateException(
                "cannot " + verb + " the state folder " + path + ": " + FileFailures.cause(e)
                        + "; check its permissions and the free space on its disk, or name another with --state DIR",
                e);
    }

    private StateException refusal(String cause, String wayOut) {
        return new StateException("cannot use the state folder " + path + ": " + cause + "; " + wayOut);
    }
}
