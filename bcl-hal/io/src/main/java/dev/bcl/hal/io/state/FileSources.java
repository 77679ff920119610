package dev.bcl.hal.io.state;

import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.StateException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a device's initial files and network shares come from. */
public final class FileSources {
    /** The maximum size of all the files that go with a program in a build or a jar. */
    public static final int MAX_BYTES = 256 << 20;

    private FileSources() {}

    /** No files. */
    public static FileSource empty() {
        return new ReadOnly(new MemoryTree());
    }

    /**
     * A copy of files given by their paths.
     *
     * @throws IllegalArgumentException if a path is not valid, or clashes with another
     */
    public static FileSource of(Map<String, byte[]> files) {
        MemoryTree tree = new MemoryTree();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (tree.find(file.getKey()).isPresent() || !tree.replace(file.getKey(), file.getValue())) {
                throw new IllegalArgumentException(
                        "'" + file.getKey() + "' is not a valid path for a file, or clashes with another path");
            }
        }
        return new ReadOnly(tree);
    }

    /**
     * The files of a host folder, which is never written to.
     *
     * @throws StateException if there is no such folder
     */
    public static FileSource folder(Path root) {
        return new ReadOnly(writableFolder(root));
    }

    /**
     * A host folder that a device changes in place, such as one that stands for a network share.
     *
     * @throws StateException if there is no such folder
     */
    public static FileTree writableFolder(Path root) {
        if (!Files.isDirectory(root)) {
            throw new StateException("cannot use the files in " + root + ": there is no such folder");
        }
        return new FolderTree(root.toAbsolutePath());
    }

    private static final class ReadOnly implements FileSource {
        private final FileTree tree;

        ReadOnly(FileTree tree) {
            this.tree = tree;
        }

        @Override
        public Optional<Entry> find(String path) {
            return tree.find(path);
        }

        @Override
        public List<Entry> list(String directory) {
            return tree.list(directory);
        }

        @Override
        public int read(String path, long position, byte[] into, int offset, int count) {
            return tree.read(path, position, into, offset, count);
        }
    }
}
