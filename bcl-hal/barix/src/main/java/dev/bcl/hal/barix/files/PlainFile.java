package dev.bcl.hal.barix.files;

import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import java.util.Optional;

/** A file that is just its bytes, and grows as it is written. */
final class PlainFile implements FileContent {
    final String path;
    private final FileTree tree;
    private boolean open = true;

    private PlainFile(FileTree tree, String path) {
        this.tree = tree;
        this.path = path;
    }

    /** A file that must exist. {@code place} goes into the error message, as in "on the USB disk". */
    static PlainFile existing(FileTree tree, String path, String place) throws OpenFailure {
        if (!exists(tree, path)) {
            throw new OpenFailure("there is no file \"" + path + "\" " + place);
        }
        return new PlainFile(tree, path);
    }

    /** Creates a file, or truncates it. Unconfirmed: missing parent directories are created. */
    static PlainFile created(FileTree tree, String path, String place) throws OpenFailure {
        if (!tree.replace(path, new byte[0])) {
            throw new OpenFailure("\"" + path + "\" cannot be the name of a file " + place);
        }
        return new PlainFile(tree, path);
    }

    static boolean exists(FileTree tree, String path) {
        Optional<FileSource.Entry> entry = tree.find(path);
        return entry.isPresent() && !entry.get().directory();
    }

    static boolean isDirectory(FileTree tree, String path) {
        Optional<FileSource.Entry> entry = tree.find(path);
        return entry.isPresent() && entry.get().directory();
    }

    boolean isOpen() {
        return open;
    }

    @Override
    public long size() {
        Optional<FileSource.Entry> entry = tree.find(path);
        return entry.isPresent() ? entry.get().size() : 0;
    }

    @Override
    public int read(long position, byte[] into, int offset, int count) {
        return tree.read(path, position, into, offset, count);
    }

    @Override
    public int write(long position, byte[] bytes, int count) {
        return tree.write(path, position, bytes, 0, count) ? count : 0;
    }

    @Override
    public void closed() {
        open = false;
    }
}
