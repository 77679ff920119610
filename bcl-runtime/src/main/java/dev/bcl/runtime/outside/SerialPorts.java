package dev.bcl.runtime.outside;

/** What a device's serial ports are wired to. A wire outlives the streams that are opened on it. */
public interface SerialPorts extends AutoCloseable {
    /** Whether anything is wired to a port. If not, it receives nothing and what it sends is lost. */
    boolean isWired(int port);

    /**
     * Opens a port, counted from 1.
     *
     * @throws OutsideException if the host's port is missing, busy or forbidden
     */
    ByteStream open(int port, SerialSettings settings, Runnable onChange);

    @Override
    void close();
}
