package dev.bcl.hal.io.serial;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.state.State;
import org.jspecify.annotations.Nullable;

/** A serial port as the program sees it. The program can close and reopen it, while the line behind it stays up. */
final class ReopenablePort {
    /** The line behind the port. */
    interface Line {
        /** Whether the line still works. */
        default boolean isUp() {
            return true;
        }

        int available();

        int read(byte[] into, int offset, int count);

        int write(byte[] from, int offset, int count);

        boolean flushed();

        /** Called when the program closes its port. */
        default void released() {}
    }

    private final Line line;
    private volatile @Nullable Stream current;

    ReopenablePort(Line line) {
        this.line = line;
    }

    ByteStream open(Runnable onChange) {
        Stream stream = new Stream(onChange);
        current = stream;
        return stream;
    }

    boolean isOpen() {
        return current != null;
    }

    /** Tells the program, if its port is open, that there may be something new. */
    void changed() {
        Stream stream = current;
        if (stream != null) {
            stream.onChange.run();
        }
    }

    void close() {
        current = null;
    }

    private final class Stream implements ByteStream {
        private final Runnable onChange;

        Stream(Runnable onChange) {
            this.onChange = onChange;
        }

        @Override
        public State state() {
            return current == this && line.isUp() ? State.OPEN : State.CLOSED;
        }

        @Override
        public int available() {
            return current == this ? line.available() : 0;
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            return current == this ? line.read(into, offset, count) : 0;
        }

        @Override
        public int write(byte[] from, int offset, int count) {
            return current == this ? line.write(from, offset, count) : 0;
        }

        @Override
        public boolean flushed() {
            return line.flushed();
        }

        @Override
        public void close() {
            if (current == this) {
                current = null;
                line.released();
            }
        }
    }
}
