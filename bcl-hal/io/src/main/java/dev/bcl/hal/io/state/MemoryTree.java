package dev.bcl.hal.io.state;

import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.StateException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Files in memory. */
final class MemoryTree implements FileTree {
    static final int MAX_BYTES = 64 << 20;
    static final int MAX_ENTRIES = 65_536;

    private static final class Node {
        final String name;
        final boolean directory;
        final Map<String, Node> children = new TreeMap<>();
        byte[] data = new byte[0];
        int size;

        Node(String name, boolean directory) {
            this.name = name;
            this.directory = directory;
        }

        Entry entry() {
            return new Entry(name, directory, size);
        }
    }

    private final Node root = new Node("", true);
    private long bytes;
    private int entries;

    @Override
    public synchronized Optional<Entry> find(String path) {
        Node node = node(TreePath.parse(path));
        return node == null ? Optional.empty() : Optional.of(node.entry());
    }

    @Override
    public synchronized List<Entry> list(String directory) {
        Node node = node(TreePath.parse(directory));
        List<Entry> found = new ArrayList<>();
        if (node != null) {
            for (Node child : node.children.values()) {
                found.add(child.entry());
            }
        }
        return found;
    }

    @Override
    public synchronized int read(String path, long position, byte[] into, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, into.length);
        Node file = node(TreePath.parse(path));
        if (file == null || position < 0 || position >= file.size) {
            return 0;
        }
        int taken = Math.min(count, file.size - (int) position);
        System.arraycopy(file.data, (int) position, into, offset, taken);
        return taken;
    }

    @Override
    public synchronized boolean replace(String path, byte[] data) {
        TreePath parsed = TreePath.parse(path);
        Node file = node(parsed);
        if (parsed == null || (file != null && file.directory)) {
            return false;
        }
        requireRoom(path, data.length - (file == null ? 0 : file.size));
        if (file == null) {
            file = create(parsed, false);
        }
        if (file == null) {
            return false;
        }
        bytes += data.length - file.size;
        file.data = data.clone();
        file.size = data.length;
        return true;
    }

    @Override
    public synchronized boolean write(String path, long position, byte[] from, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, from.length);
        Node file = node(TreePath.parse(path));
        if (file == null || file.directory || position < 0 || position > file.size) {
            return false;
        }
        requireRoom(path, position + count - file.size);
        int size = Math.max(file.size, (int) position + count);
        if (size > file.data.length) {
            file.data = Arrays.copyOf(file.data, Math.min(MAX_BYTES, size + size / 2));
        }
        System.arraycopy(from, offset, file.data, (int) position, count);
        bytes += size - file.size;
        file.size = size;
        return true;
    }

    @Override
    public synchronized boolean makeDirectory(String path) {
        TreePath parsed = TreePath.parse(path);
        return parsed != null && node(parsed) == null && create(parsed, true) != null;
    }

    @Override
    public synchronized boolean deleteDirectory(String path) {
        return remove(path, true);
    }

    @Override
    public synchronized boolean delete(String path) {
        return remove(path, false);
    }

    private boolean remove(String path, boolean directory) {
        TreePath parsed = TreePath.parse(path);
        Node file = node(parsed);
        if (parsed == null
                || parsed.isRoot()
                || file == null
                || file.directory != directory
                || !file.children.isEmpty()) {
            return false;
        }
        Node parent = Objects.requireNonNull(node(parsed.first(parsed.names.size() - 1)));
        parent.children.remove(TreePath.fold(file.name));
        bytes -= file.size;
        entries--;
        return true;
    }

    @Override
    public synchronized boolean rename(String from, String to) {
        Node file = node(TreePath.parse(from));
        TreePath target = TreePath.parse(to);
        if (file == null || file.directory || target == null || node(target) != null) {
            return false;
        }
        Node moved = create(target, false);
        if (moved == null) {
            return false;
        }
        moved.data = file.data;
        moved.size = file.size;
        bytes += file.size;
        return delete(from);
    }

    private @Nullable Node node(@Nullable TreePath path) {
        if (path == null) {
            return null;
        }
        Node node = root;
        for (int i = 0; node != null && i < path.names.size(); i++) {
            node = node.children.get(TreePath.fold(path.names.get(i)));
        }
        return node;
    }

    /** Makes an empty file or directory, and the directories above it; null if a file is in the way. */
    private @Nullable Node create(TreePath path, boolean directory) {
        Node node = root;
        for (int i = 0; i < path.names.size(); i++) {
            if (!node.directory) {
                return null;
            }
            String name = path.names.get(i);
            Node child = node.children.get(TreePath.fold(name));
            if (child == null) {
                if (entries + path.names.size() - i > MAX_ENTRIES) {
                    throw full(path.toString(), MAX_ENTRIES + " files and directories");
                }
                child = new Node(name, directory || i < path.names.size() - 1);
                node.children.put(TreePath.fold(name), child);
                entries++;
            }
            node = child;
        }
        return node;
    }

    private void requireRoom(String path, long growth) {
        if (bytes + growth > MAX_BYTES) {
            throw full(path, (MAX_BYTES >> 20) + " MiB");
        }
    }

    private static StateException full(String path, String limit) {
        return new StateException("cannot write " + path + ": a file system in memory holds at most " + limit
                + "; keep the state in a folder with --state DIR");
    }
}
