package dev.bcl.runtime.state;

import java.util.Map;
import java.util.Optional;

/**
 * The persistent state of one device. A write that has returned survives the end of the process, however it ends. Every
 * method throws {@link StateException} if the host fails it.
 */
public interface State extends AutoCloseable {
    /** A record such as {@code setup}, if it was ever written. */
    Optional<byte[]> read(String record);

    /** Replaces a record, wholly or not at all. */
    void write(String record, byte[] data);

    /** Replaces several records, all or none. */
    default void write(Map<String, byte[]> records) {
        records.forEach(this::write);
    }

    /**
     * A file system of the device, such as {@code flash}.
     *
     * @param initial files that show in the tree until the device changes or deletes them; they are never written to
     */
    FileTree files(String name, FileSource initial);

    @Override
    void close();
}
