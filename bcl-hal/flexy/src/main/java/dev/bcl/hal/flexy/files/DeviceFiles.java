package dev.bcl.hal.flexy.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.settings.FieldBlocks;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import dev.bcl.runtime.state.StateException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The device's file system. Names match only in their own letter case, a folder is never made on the way, and a folder
 * lists its entries in the order in which they were made. Content is a device string.
 */
public final class DeviceFiles {
    private static final String ORDER = "flexy-file-order";

    private final State state;
    private final Machine machine;
    private final FileTree user;
    private final FileTree system;
    private final Map<String, String> creationOrder;

    public DeviceFiles(Machine machine, State state, FileSource initial, FileSource none) {
        this.state = state;
        this.machine = machine;
        this.user = state.files(DevicePath.USER, initial);
        this.system = state.files(DevicePath.SYSTEM, none);
        this.creationOrder = FieldBlocks.read(state, ORDER);
    }

    private FileTree tree(DevicePath path) {
        return path.partition().equals(DevicePath.USER) ? user : system;
    }

    public Optional<FileSource.Entry> find(DevicePath path) {
        if (path.isRoot()) {
            return Optional.of(new FileSource.Entry("", true, 0));
        }
        return tree(path)
                .find(path.inside())
                .filter(entry -> entry.name().equals(path.name()) && isFolder(path.parent()));
    }

    public boolean isFile(DevicePath path) {
        return find(path).filter(entry -> !entry.directory()).isPresent();
    }

    public boolean isFolder(DevicePath path) {
        return find(path).filter(FileSource.Entry::directory).isPresent();
    }

    /** The size of a file, or -1. */
    public long size(DevicePath path) {
        return find(path)
                .filter(entry -> !entry.directory())
                .map(FileSource.Entry::size)
                .orElse(-1L);
    }

    /** The names in a folder. Those that the device started with come first. */
    public List<String> list(DevicePath folder) {
        Set<String> older = new LinkedHashSet<>();
        tree(folder).list(folder.inside()).forEach(entry -> older.add(entry.name()));
        List<String> newer = new ArrayList<>();
        creationOrder.forEach((path, name) -> {
            if (path.equals(folder.child(name).toString()) && older.remove(name)) {
                newer.add(name);
            }
        });
        newer.addAll(0, older);
        return newer;
    }

    /** Up to {@code count} characters of a file; none at its end. */
    public String read(DevicePath path, long position, int count) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(count, size(path) - position))];
        int filled = 0;
        for (int got = 1; got > 0 && filled < bytes.length; filled += got) {
            got = tree(path).read(path.inside(), position + filled, bytes, filled, bytes.length - filled);
        }
        return new String(bytes, 0, filled, ISO_8859_1);
    }

    /** A whole file. Raises an error if it is missing or longer than a string. */
    public String read(DevicePath path) {
        long size = size(path);
        if (size < 0) {
            throw Errors.io("there is no file " + Errors.quote(path.toString()));
        }
        Texts.checkLength(size);
        return read(path, 0, (int) size);
    }

    /** Creates or replaces a file, or raises an IO error. */
    public void write(DevicePath path, String content) {
        boolean isNew = !isFile(path);
        if (isNew && !isFree(path)) {
            throw Errors.io("cannot make the file " + Errors.quote(path.toString()) + ": "
                    + (isFolder(path.parent())
                            ? "the name is in use, perhaps in another letter case"
                            : "its folder does not exist"));
        }
        change(
                path,
                () -> (!isNew || addToOrder(path)) && tree(path).replace(path.inside(), content.getBytes(ISO_8859_1)));
    }

    /** Writes into a file, or raises an IO error. */
    public void write(DevicePath path, long position, String content) {
        change(
                path,
                () -> tree(path).write(path.inside(), position, content.getBytes(ISO_8859_1), 0, content.length()));
    }

    /** A full disk is an error that the script can handle. */
    private void change(DevicePath path, BooleanSupplier change) {
        machine.progressed();
        try {
            if (!change.getAsBoolean()) {
                throw Errors.io("cannot write " + Errors.quote(path.toString())
                        + ": it is gone, or no file can have that name");
            }
        } catch (StateException e) {
            throw Errors.io(String.valueOf(e.getMessage()));
        }
    }

    private boolean isFree(DevicePath path) {
        return !path.isRoot()
                && isFolder(path.parent())
                && tree(path).find(path.inside()).isEmpty();
    }

    public boolean makeFolder(DevicePath path) {
        return isFree(path) && addToOrder(path) && tree(path).makeDirectory(path.inside());
    }

    /** Deletes a file or an empty folder. */
    public boolean delete(DevicePath path) {
        return find(path).isPresent()
                && (tree(path).delete(path.inside()) || tree(path).deleteDirectory(path.inside()))
                && removeFromOrder(path);
    }

    /** Deletes all that a folder holds. */
    void empty(DevicePath folder) {
        for (String name : list(folder)) {
            if (isFolder(folder.child(name))) {
                empty(folder.child(name));
            }
            delete(folder.child(name));
        }
    }

    /** Copies a file to a path that is not in use. */
    boolean copy(DevicePath from, DevicePath to) {
        if (!isFile(from) || !isFree(to)) {
            return false;
        }
        write(to, read(from, 0, Texts.MAX_LENGTH));
        for (long position = Texts.MAX_LENGTH; position < size(from); position += Texts.MAX_LENGTH) {
            write(to, position, read(from, position, Texts.MAX_LENGTH));
        }
        return true;
    }

    /** Moves a file, or a folder with all in it, to a path that is not in use. */
    public boolean move(DevicePath from, DevicePath to) {
        if (!isFree(to) || from.contains(to) || from.isRoot()) {
            return false;
        }
        if (isFolder(from)) {
            return makeFolder(to)
                    && list(from).stream().allMatch(name -> move(from.child(name), to.child(name)))
                    && delete(from);
        }
        if (!from.partition().equals(to.partition())) {
            return copy(from, to) && delete(from);
        }
        return isFile(from) && addToOrder(to) && tree(from).rename(from.inside(), to.inside()) && removeFromOrder(from);
    }

    /**
     * Adds a path to the saved creation order. This comes before the file is made, so that a full disk fails before
     * anything has changed.
     */
    private boolean addToOrder(DevicePath path) {
        machine.progressed();
        creationOrder.remove(path.toString());
        creationOrder.put(path.toString(), path.name());
        FieldBlocks.write(state, ORDER, creationOrder);
        return true;
    }

    private boolean removeFromOrder(DevicePath path) {
        machine.progressed();
        creationOrder.remove(path.toString());
        try {
            FieldBlocks.write(state, ORDER, creationOrder);
        } catch (StateException e) {
            // A name too many in the order does no harm, and a full disk must not hinder deleting.
        }
        return true;
    }
}
