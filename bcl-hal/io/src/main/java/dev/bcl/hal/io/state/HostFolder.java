package dev.bcl.hal.io.state;

import dev.bcl.runtime.state.FileSource.Entry;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds a device's paths in a host folder, in any letter case, and never outside it. */
final class HostFolder {
    final Path root;
    private final HostNames names;

    HostFolder(Path root, HostNames names) {
        this.root = root;
        this.names = names;
    }

    /** Where a path is, or would be if it were made; null if it cannot be, or if a link leads out of the root. */
    @Nullable
    Path locate(String text) throws IOException {
        TreePath path = TreePath.parse(text);
        if (path == null) {
            return null;
        }
        Path place = root;
        boolean exists = Files.exists(root);
        for (String name : path.names) {
            String spelled = names.toHost(name);
            if (spelled == null || (exists && !Files.isDirectory(place))) {
                return null;
            }
            Path next;
            try {
                next = place.resolve(spelled);
            } catch (InvalidPathException e) {
                return null;
            }
            Path found = !exists ? null : Files.exists(next, LinkOption.NOFOLLOW_LINKS) ? next : search(place, name);
            if (found != null && attributes(found) == null) {
                return null;
            }
            exists = found != null;
            place = found == null ? next : found;
        }
        return place;
    }

    private @Nullable Path search(Path directory, String name) throws IOException {
        String wanted = TreePath.fold(name);
        for (Path child : children(directory)) {
            if (TreePath.fold(name(child)).equals(wanted)) {
                return child;
            }
        }
        return null;
    }

    /** What is at a located place; null if nothing is. */
    @Nullable
    Entry entry(Path place) throws IOException {
        if (place.equals(root)) {
            return new Entry("", true, 0);
        }
        BasicFileAttributes attributes = attributes(place);
        if (attributes == null) {
            return null;
        }
        // On a host that ignores letter case, only the real path tells how the name was made.
        String name = name(place.toRealPath(LinkOption.NOFOLLOW_LINKS));
        return new Entry(name, attributes.isDirectory(), attributes.isDirectory() ? 0 : attributes.size());
    }

    List<Entry> list(Path directory) throws IOException {
        Map<String, Entry> sorted = new TreeMap<>();
        for (Path child : children(directory)) {
            Entry entry = TreePath.isName(name(child)) ? entry(child) : null;
            if (entry != null) {
                sorted.putIfAbsent(TreePath.fold(entry.name()), entry);
            }
        }
        return new ArrayList<>(sorted.values());
    }

    /** Null for anything but a plain file or directory within the root: reading a pipe would never end. */
    private @Nullable BasicFileAttributes attributes(Path place) throws IOException {
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(place, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            // A junction on Windows is a link that shows as "other".
            if (attributes.isSymbolicLink() || attributes.isOther()) {
                if (!Files.exists(place) || !place.toRealPath().startsWith(root.toRealPath())) {
                    return null;
                }
                attributes = Files.readAttributes(place, BasicFileAttributes.class);
            }
            return attributes.isRegularFile() || attributes.isDirectory() ? attributes : null;
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    private String name(Path place) {
        return names.toDevice(String.valueOf(place.getFileName()));
    }

    /** Sorted, so that the same one of two names that differ only in letter case is found on every run. */
    private static List<Path> children(Path directory) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
            for (Path child : stream) {
                children.add(child);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        Collections.sort(children);
        return children;
    }
}
