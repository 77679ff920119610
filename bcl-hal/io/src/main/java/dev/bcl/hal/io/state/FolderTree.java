package dev.bcl.hal.io.state;

import dev.bcl.base.failures.FileFailures;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.StateException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Files in a host folder. Nothing is kept open or cached, so changes that others make there show at once. */
final class FolderTree implements FileTree {
    /** The smallest page of any host. A kill can end a write between two pages. */
    private static final int PAGE = 4096;

    private final HostFolder folder;
    private final @Nullable StateFolder owner;

    /** A folder of the user's, which others may use at the same time. */
    FolderTree(Path root) {
        this.folder = new HostFolder(root, HostNames.PLAIN);
        this.owner = null;
    }

    /** A part of a state folder, which need not exist before the first write. */
    FolderTree(Path root, StateFolder owner) {
        this.folder = new HostFolder(root, HostNames.ESCAPED);
        this.owner = owner;
    }

    @Override
    public synchronized Optional<Entry> find(String path) {
        try {
            Path place = locate(path);
            return Optional.ofNullable(place == null ? null : folder.entry(place));
        } catch (IOException e) {
            throw failure("read", path, e);
        }
    }

    @Override
    public synchronized List<Entry> list(String directory) {
        try {
            Path place = locate(directory);
            return place != null && Files.isDirectory(place) ? folder.list(place) : List.of();
        } catch (IOException e) {
            throw failure("list", directory, e);
        }
    }

    @Override
    public synchronized int read(String path, long position, byte[] into, int offset, int count) {
        ByteBuffer buffer = ByteBuffer.wrap(into, offset, count);
        try {
            Path file = file(path);
            if (file == null || position < 0) {
                return 0;
            }
            try (FileChannel channel = FileChannel.open(file)) {
                return position >= channel.size() ? 0 : Math.max(0, channel.read(buffer, position));
            }
        } catch (IOException e) {
            throw failure("read", path, e);
        }
    }

    @Override
    public synchronized boolean replace(String path, byte[] data) {
        try {
            Path place = locate(path);
            if (place == null || place.equals(folder.root) || Files.isDirectory(place)) {
                return false;
            }
            makeRoomFor(place);
            // The lock on a state folder allows one fixed name, so crashes cannot pile scratch files up there.
            String suffix = owner != null
                    ? ""
                    : Long.toHexString(ThreadLocalRandom.current().nextLong());
            Disk.replace(place, data, TreePath.SCRATCH + suffix);
            return true;
        } catch (IOException e) {
            throw failure("write", path, e);
        }
    }

    @Override
    public synchronized boolean write(String path, long position, byte[] from, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, from.length);
        try {
            Path file = file(path);
            if (file == null || position < 0) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                if (position > channel.size()) {
                    return false;
                }
                ByteBuffer data = ByteBuffer.wrap(from, offset, count);
                if (position % PAGE + count <= PAGE) {
                    Disk.write(channel, position, data);
                } else if (owner != null) {
                    owner.undo.guard(
                            List.of(new Undo.Stretch(file, position, count)),
                            false,
                            () -> Disk.write(channel, position, data));
                } else {
                    writeEndFirst(channel, position, data);
                }
                return true;
            }
        } catch (IOException e) {
            throw failure("write", path, e);
        }
    }

    /** The part that needs new space goes first, so a full disk fails before any old byte has changed. */
    private static void writeEndFirst(FileChannel channel, long position, ByteBuffer data) throws IOException {
        long size = channel.size();
        int end = data.position() + (int) Math.min(data.remaining(), size - position);
        try {
            Disk.write(channel, size, data.duplicate().position(end));
        } catch (IOException e) {
            channel.truncate(size);
            throw e;
        }
        Disk.write(channel, position, data.limit(end));
    }

    @Override
    public synchronized boolean delete(String path) {
        try {
            Path file = file(path);
            if (file == null) {
                return false;
            }
            Files.delete(file);
            Disk.syncParent(file);
            return true;
        } catch (IOException e) {
            throw failure("delete", path, e);
        }
    }

    @Override
    public synchronized boolean rename(String from, String to) {
        try {
            Path file = file(from);
            Path place = locate(to);
            if (file == null || place == null || Files.exists(place)) {
                return false;
            }
            makeRoomFor(place);
            Files.move(file, place);
            Disk.syncParent(place);
            return true;
        } catch (IOException e) {
            throw failure("rename", from, e);
        }
    }

    @Override
    public synchronized boolean makeDirectory(String path) {
        try {
            Path place = locate(path);
            if (place == null || place.equals(folder.root) || Files.exists(place)) {
                return false;
            }
            makeRoomFor(place);
            Disk.createDirectories(place);
            return true;
        } catch (IOException e) {
            throw failure("make", path, e);
        }
    }

    @Override
    public synchronized boolean deleteDirectory(String path) {
        try {
            Path place = locate(path);
            if (place == null
                    || place.equals(folder.root)
                    || !Files.isDirectory(place)
                    || !folder.list(place).isEmpty()) {
                return false;
            }
            Files.delete(place);
            Disk.syncParent(place);
            return true;
        } catch (DirectoryNotEmptyException e) {
            return false;
        } catch (IOException e) {
            throw failure("delete", path, e);
        }
    }

    private @Nullable Path locate(String path) throws IOException {
        if (owner != null) {
            owner.beforeRead();
        }
        return folder.locate(path);
    }

    private @Nullable Path file(String path) throws IOException {
        Path place = locate(path);
        return place != null && Files.isRegularFile(place) ? place : null;
    }

    private void makeRoomFor(Path place) throws IOException {
        if (owner != null) {
            owner.beforeWrite();
        }
        Disk.createDirectories(Objects.requireNonNull(place.getParent()));
    }

    private StateException failure(String verb, String path, IOException e) {
        return new StateException(
                "cannot " + verb + " '" + path + "' in the folder " + folder.root + ": " + FileFailures.cause(e)
                        + "; check its permissions and the free space on its disk",
                e);
    }
}
