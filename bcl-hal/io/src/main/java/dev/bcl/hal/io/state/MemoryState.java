package dev.bcl.hal.io.state;

import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** State that lasts as long as this object. Closing it loses nothing, so it carries a device through a power cycle. */
public final class MemoryState implements State {
    private final Map<String, byte[]> records = new HashMap<>();
    private final Map<String, Overlay.Changes> trees = new HashMap<>();

    /** The state of a device that is fresh from the factory. */
    public MemoryState() {}

    @Override
    public synchronized Optional<byte[]> read(String record) {
        byte[] data = records.get(Records.checkName(record));
        return data == null ? Optional.empty() : Optional.of(data.clone());
    }

    @Override
    public synchronized void write(String record, byte[] data) {
        Records.checkSize(record, data);
        records.put(Records.checkName(record), data.clone());
    }

    @Override
    public synchronized FileTree files(String name, FileSource initial) {
        Overlay.Changes changes = trees.get(Records.checkName(name));
        if (changes == null) {
            changes = new Overlay.Changes(new MemoryTree(), new byte[0], removed -> {});
            trees.put(name, changes);
        }
        return new Overlay(changes, initial);
    }

    @Override
    public void close() {}
}
