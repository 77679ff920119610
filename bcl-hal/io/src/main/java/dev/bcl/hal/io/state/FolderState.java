package dev.bcl.hal.io.state;

import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import dev.bcl.runtime.state.StateException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** State in a folder of the host, laid out as {@code docs/state.md} describes. */
public final class FolderState implements State {
    private final StateFolder folder;
    private final Map<String, Overlay.Changes> trees = new HashMap<>();

    private FolderState(Path path) {
        this.folder = new StateFolder(path);
    }

    /**
     * Opens and locks a folder, which is made if it is missing.
     *
     * @throws StateException if it is in use, damaged, newer than this program, or holds something else
     */
    public static FolderState open(Path path) {
        FolderState state = new FolderState(path);
        state.folder.acquire();
        try {
            state.verify(StateFolder.RECORDS);
            state.verify(StateFolder.REMOVED);
            state.checkFolder(StateFolder.FILES);
        } catch (StateException e) {
            state.close();
            throw e;
        }
        return state;
    }

    /** Like {@link #open}, but a missing folder is made and locked only at the first write. */
    public static FolderState openLazily(Path path) {
        return Files.notExists(path) ? new FolderState(path) : open(path);
    }

    /** Finds damage before the program starts, not hours later when it first needs a record. */
    private void verify(String part) {
        if (!checkFolder(part)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.path.resolve(part))) {
            for (Path file : files) {
                // No record starts with a dot: such files are scratch files, or those of a file manager.
                if (!String.valueOf(file.getFileName()).startsWith(".")) {
                    load(file);
                }
            }
        } catch (IOException e) {
            throw folder.failure("read", e);
        }
    }

    /** Returns whether a part of the folder exists, and refuses one that is not a folder. */
    private boolean checkFolder(String part) {
        Path place = folder.path.resolve(part);
        boolean exists = Files.exists(place);
        if (exists && !Files.isDirectory(place)) {
            throw folder.damage(part);
        }
        return exists;
    }

    @Override
    public synchronized Optional<byte[]> read(String record) {
        return load(place(StateFolder.RECORDS, record));
    }

    @Override
    public synchronized void write(String record, byte[] data) {
        Records.checkSize(record, data);
        store(place(StateFolder.RECORDS, record), data);
    }

    @Override
    public synchronized void write(Map<String, byte[]> records) {
        if (records.size() < 2) {
            records.forEach(this::write);
            return;
        }
        records.forEach(Records::checkSize);
        List<Undo.Stretch> stretches = records.keySet().stream()
                .map(record -> new Undo.Stretch(place(StateFolder.RECORDS, record), 0, Integer.MAX_VALUE))
                .toList();
        folder.beforeWrite();
        try {
            folder.undo.guard(stretches, true, () -> {
                for (Map.Entry<String, byte[]> record : records.entrySet()) {
                    replace(place(StateFolder.RECORDS, record.getKey()), record.getValue());
                }
            });
        } catch (IOException e) {
            throw folder.failure("write to", e);
        }
    }

    @Override
    public synchronized FileTree files(String name, FileSource initial) {
        Overlay.Changes changes = trees.get(name);
        if (changes == null) {
            checkFolder(StateFolder.FILES + "/" + spell(name));
            Path removed = place(StateFolder.REMOVED, name);
            changes = new Overlay.Changes(
                    new FolderTree(place(StateFolder.FILES, name), folder),
                    load(removed).orElse(new byte[0]),
                    paths -> {
                        Records.checkSize(StateFolder.REMOVED + "/" + name, paths);
                        store(removed, paths);
                    });
            trees.put(name, changes);
        }
        return new Overlay(changes, initial);
    }

    /** Where a file lies that a library keeps in the folder. Call {@link #claim} before it is written. */
    public Path locate(String name) {
        return folder.path.resolve(spell(name));
    }

    /** Makes sure that the folder is there and is locked. */
    public void claim() {
        folder.beforeWrite();
    }

    private Path place(String part, String name) {
        return folder.path.resolve(part).resolve(spell(name));
    }

    private static String spell(String name) {
        return Objects.requireNonNull(HostNames.ESCAPED.toHost(Records.checkName(name)));
    }

    private Optional<byte[]> load(Path file) {
        folder.beforeRead();
        try {
            boolean plausible = Files.size(file) <= Records.MAX_BYTES + Records.TRAILER && Files.isRegularFile(file);
            byte[] data = plausible ? Records.unseal(Files.readAllBytes(file)) : null;
            if (data == null) {
                throw folder.damage(folder.path.relativize(file).toString());
            }
            return Optional.of(data);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw folder.failure("read", e);
        }
    }

    private synchronized void store(Path file, byte[] data) {
        folder.beforeWrite();
        try {
            replace(file, data);
        } catch (IOException e) {
            throw folder.failure("write to", e);
        }
    }

    private static void replace(Path file, byte[] data) throws IOException {
        Disk.createDirectories(Objects.requireNonNull(file.getParent()));
        Disk.replace(file, Records.seal(data), TreePath.SCRATCH);
    }

    @Override
    public synchronized void close() {
        folder.close();
    }
}
