package dev.bcl.hal.io.state;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The right to use a state folder. The operating system takes it back when the process ends, however it ends. */
final class FolderLock {
    static final String FILE = "lock";

    private final String claim;
    private final FileChannel channel;

    private FolderLock(String claim, FileChannel channel) {
        this.claim = claim;
        this.channel = channel;
    }

    /** Null if another device holds the folder. */
    static @Nullable FolderLock tryAcquire(Path folder) throws IOException {
        // On Unix, closing any channel to a file drops the whole process's lock on it, so a second device in this JVM
        // must be turned away before it opens one. System properties are the one map that all class loaders share.
        String claim = "dev.bcl.state.lock:" + folder.toRealPath();
        if (System.getProperties().putIfAbsent(claim, "held") != null) {
            return null;
        }
        FileChannel channel = null;
        FolderLock lock = null;
        try {
            channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                lock = new FolderLock(claim, channel);
            }
            return lock;
        } catch (OverlappingFileLockException e) {
            return null;
        } finally {
            if (lock == null) {
                release(claim, channel);
            }
        }
    }

    void release() {
        release(claim, channel);
    }

    private static void release(String claim, @Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock goes with the descriptor, and the file holds no data.
        } finally {
            System.getProperties().remove(claim);
        }
    }
}
