package dev.bcl.hal.io.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.StateException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A device's own files laid over the ones that it starts with. An own file always wins, so every change can be made in
 * steps of which only one alters what the device sees: a crash between them leaves the old tree or the new.
 */
final class Overlay implements FileTree {
    /** The largest initial file that a device can change in place or rename. */
    static final int MAX_COPY = 64 << 20;

    /** The part that persists: the device's own files, and the paths of the initial files that it has removed. */
    static final class Changes {
        private final FileTree own;
        private final TreeSet<String> removed = new TreeSet<>();
        private final Consumer<byte[]> saveRemoved;

        Changes(FileTree own, byte[] removed, Consumer<byte[]> saveRemoved) {
            this.own = own;
            this.saveRemoved = saveRemoved;
            if (removed.length > 0) {
                this.removed.addAll(Arrays.asList(new String(removed, UTF_8).split("\n", -1)));
            }
        }

        private void remove(String key) {
            TreeSet<String> next = new TreeSet<>(removed);
            next.add(key);
            saveRemoved.accept(String.join("\n", next).getBytes(UTF_8));
            removed.add(key);
        }
    }

    private final Changes changes;
    private final FileTree own;
    private final FileSource initial;

    Overlay(Changes changes, FileSource initial) {
        this.changes = changes;
        this.own = changes.own;
        this.initial = initial;
    }

    @Override
    public Optional<Entry> find(String path) {
        synchronized (changes) {
            TreePath parsed = TreePath.parse(path);
            return Optional.ofNullable(parsed == null ? null : entry(parsed));
        }
    }

    private @Nullable Entry entry(TreePath path) {
        Optional<Entry> mine = own.find(path.toString());
        return mine.isPresent() ? mine.get() : initialEntry(path);
    }

    private @Nullable Entry initialEntry(TreePath path) {
        Entry entry = initial.find(path.toString()).orElse(null);
        return entry != null && changes.removed.contains(removal(path.key(), entry)) ? null : entry;
    }

    @Override
    public List<Entry> list(String directory) {
        synchronized (changes) {
            TreePath path = TreePath.parse(directory);
            if (path == null || isFile(entry(path))) {
                return List.of();
            }
            String prefix = path.isRoot() ? "" : path.key() + "/";
            Map<String, Entry> merged = new TreeMap<>();
            for (Entry entry : initial.list(path.toString())) {
                String name = TreePath.fold(entry.name());
                if (!changes.removed.contains(removal(prefix + name, entry))) {
                    merged.put(name, entry);
                }
            }
            for (Entry entry : own.list(path.toString())) {
                merged.put(TreePath.fold(entry.name()), entry);
            }
            return new ArrayList<>(merged.values());
        }
    }

    @Override
    public int read(String path, long position, byte[] into, int offset, int count) {
        synchronized (changes) {
            TreePath parsed = TreePath.parse(path);
            if (parsed == null) {
                return 0;
            }
            boolean mine =
                    changes.removed.contains(parsed.key()) || own.find(path).isPresent();
            return (mine ? own : initial).read(parsed.toString(), position, into, offset, count);
        }
    }

    @Override
    public boolean replace(String path, byte[] data) {
        synchronized (changes) {
            String place = placeForFile(TreePath.parse(path));
            return place != null && own.replace(place, data);
        }
    }

    @Override
    public boolean write(String path, long position, byte[] from, int offset, int count) {
        synchronized (changes) {
            if (own.write(path, position, from, offset, count)) {
                return true;
            }
            TreePath parsed = TreePath.parse(path);
            Entry file = parsed == null ? null : entry(parsed);
            return parsed != null
                    && file != null
                    && position >= 0
                    && position <= file.size()
                    && makeOwn(parsed)
                    && own.write(path, position, from, offset, count);
        }
    }

    @Override
    public boolean delete(String path) {
        synchronized (changes) {
            TreePath parsed = TreePath.parse(path);
            if (parsed == null || !isFile(entry(parsed))) {
                return false;
            }
            removeInitial(parsed);
            own.delete(path);
            return true;
        }
    }

    @Override
    public boolean rename(String from, String to) {
        synchronized (changes) {
            TreePath source = TreePath.parse(from);
            String place = placeForFile(TreePath.parse(to));
            if (source == null || place == null || find(place).isPresent() || !makeOwn(source)) {
                return false;
            }
            removeInitial(source);
            return own.rename(from, place);
        }
    }

    @Override
    public boolean makeDirectory(String path) {
        synchronized (changes) {
            String place = placeForFile(TreePath.parse(path));
            return place != null && find(place).isEmpty() && own.makeDirectory(place);
        }
    }

    @Override
    public boolean deleteDirectory(String path) {
        synchronized (changes) {
            TreePath parsed = TreePath.parse(path);
            Entry entry = parsed == null || parsed.isRoot() ? null : entry(parsed);
            if (parsed == null
                    || entry == null
                    || !entry.directory()
                    || !list(path).isEmpty()) {
                return false;
            }
            if (initialEntry(parsed) != null) {
                changes.remove(removal(parsed.key(), entry));
            }
            own.deleteDirectory(path);
            return true;
        }
    }

    /** How a removed entry is listed: a directory with a slash behind it. */
    private static String removal(String key, Entry entry) {
        return entry.directory() ? key + "/" : key;
    }

    private void removeInitial(TreePath path) {
        if (isFile(initialEntry(path))) {
            changes.remove(path.key());
        }
    }

    /** Copies a file from the initial ones unless it is the device's own, and returns whether there is such a file. */
    private boolean makeOwn(TreePath path) {
        Optional<Entry> mine = own.find(path.toString());
        if (mine.isPresent()) {
            return !mine.get().directory();
        }
        Entry file = initialEntry(path);
        String place = placeForFile(path);
        if (file == null || place == null) {
            return false;
        }
        if (file.size() > MAX_COPY) {
            throw new StateException("cannot change " + place + ": an initial file of more than " + (MAX_COPY >> 20)
                    + " MiB can only be read, replaced or deleted");
        }
        byte[] data = new byte[(int) file.size()];
        int size = 0;
        for (int count = 1; count > 0 && size < data.length; size += count) {
            count = initial.read(place, size, data, size, data.length - size);
        }
        return own.replace(place, size == data.length ? data : Arrays.copyOf(data, size));
    }

    /** The path with the names that exist in their own letter case; null if no file can be there. */
    private @Nullable String placeForFile(@Nullable TreePath path) {
        if (path == null || path.isRoot()) {
            return null;
        }
        List<String> names = new ArrayList<>(path.names);
        for (int i = 0; i < names.size(); i++) {
            Entry entry = entry(path.first(i + 1));
            if (entry == null) {
                break;
            }
            if (entry.directory() == (i == names.size() - 1)) {
                return null;
            }
            names.set(i, entry.name());
        }
        return String.join("/", names);
    }

    private static boolean isFile(@Nullable Entry entry) {
        return entry != null && !entry.directory();
    }
}
