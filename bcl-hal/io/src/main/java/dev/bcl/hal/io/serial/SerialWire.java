package dev.bcl.hal.io.serial;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialSettings;

/** What one serial port is wired to. It outlives the streams that are opened on it. */
public interface SerialWire extends AutoCloseable {
    /**
     * Opens the port, and closes the stream that was opened on it before.
     *
     * @throws OutsideException if the host's port is missing, busy or forbidden
     */
    ByteStream open(SerialSettings settings, Runnable onChange);

    /** Flushes what the device has written, and frees the wire's resources. */
    @Override
    void close();
}
