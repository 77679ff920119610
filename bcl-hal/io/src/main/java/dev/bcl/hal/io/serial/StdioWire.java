package dev.bcl.hal.io.serial;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A serial line on the standard streams, which it never closes. It writes on the device's thread, so that its output
 * and the program's printed lines keep their order.
 */
final class StdioWire implements SerialWire {
    private final InputStream in;
    private final OutputStream out;
    private final ByteQueue received = new ByteQueue();
    private final ReopenablePort programPort = new ReopenablePort(new DeviceEnd());
    private final byte[] scratch = new byte[4096];
    private @Nullable Thread reader;

    StdioWire(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    @Override
    public synchronized ByteStream open(SerialSettings settings, Runnable onChange) {
        if (reader == null) {
            takeWaitingInput();
            reader = new Thread(this::readAll, "bcl-stdin");
            reader.setDaemon(true);
            reader.start();
        }
        return programPort.open(onChange);
    }

    /**
     * Reads the input that is already there. On the virtual clock, the program could end before the reader thread got
     * to it.
     */
    private void takeWaitingInput() {
        try {
            boolean more = true;
            while (more && received.room() > 0 && in.available() > 0) {
                more = readSome();
            }
        } catch (IOException e) {
            // The reader meets the same failure, and ends.
        }
    }

    private void readAll() {
        try {
            while (awaitRoom() && readSome()) {
                programPort.changed();
            }
        } catch (IOException | InterruptedException e) {
            // Like the end of the input: the line stays up and falls silent.
        }
    }

    private synchronized boolean awaitRoom() throws InterruptedException {
        while (received.room() == 0) {
            wait();
        }
        return !Thread.currentThread().isInterrupted();
    }

    private synchronized void roomMade() {
        notifyAll();
    }

    private boolean readSome() throws IOException {
        int count = in.read(scratch, 0, Math.min(scratch.length, received.room()));
        received.put(scratch, 0, Math.max(0, count));
        return count >= 0;
    }

    /** A read of the real standard input cannot be interrupted; the reader then ends with its next input. */
    @Override
    public synchronized void close() {
        programPort.close();
        if (reader != null) {
            reader.interrupt();
        }
    }

    private final class DeviceEnd implements ReopenablePort.Line {
        @Override
        public int available() {
            return received.size();
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            int taken = received.take(into, offset, count);
            if (taken > 0) {
                roomMade();
            }
            return taken;
        }

        @Override
        public int write(byte[] from, int offset, int count) {
            try {
                out.write(from, offset, count);
                out.flush();
            } catch (IOException e) {
                // A closed pipe is an unplugged cable, which a device does not notice.
            }
            return count;
        }

        @Override
        public boolean flushed() {
            return true;
        }
    }
}
