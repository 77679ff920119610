package dev.bcl.runtime.outside;

/** A TCP connection or a serial line, with a bounded buffer in each direction. */
public interface ByteStream extends AutoCloseable {
    /** The state of a stream. What was received can still be read when the other side has closed it. */
    enum State {
        CONNECTING,
        OPEN,
        /** Refused, lost, or closed by either side. */
        CLOSED
    }

    State state();

    /** How many received bytes wait. */
    int available();

    /** Takes up to {@code count} of the waiting bytes, and says how many. */
    int read(byte[] into, int offset, int count);

    /** Accepts as many bytes as there is room for, and says how many: none unless the stream is open. Only a write that finds no room
     * is sure to be followed by a callback.
     */
    int write(byte[] from, int offset, int count);

    /** Whether every accepted byte has been handed on, or never will be. */
    boolean flushed();

    /** Closes the stream. Accepted bytes are still sent. */
    @Override
    void close();
}
