package dev.bcl.hal.io.serial;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialSettings;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A serial line whose far end is one TCP client at a time. With no client it is like an unplugged cable: what the
 * device writes is lost. What a client sends waits for the device, even while its port is closed.
 */
final class TcpWire implements SerialWire {
    private final ByteQueue received = new ByteQueue();
    private final ReopenablePort programPort = new ReopenablePort(new DeviceEnd());
    private final byte[] scratch = new byte[4096];
    private final AtomicInteger requests = new AtomicInteger();
    private volatile @Nullable Listener listener;
    private volatile @Nullable Connection client;

    TcpWire(Network network, int port) {
        try {
            listener = network.listen(port, this::serve);
        } catch (OutsideException e) {
            throw new OutsideException("cannot wire a serial port to tcp:" + port + ": " + e.getMessage(), e);
        }
        serve();
    }

    /**
     * Accepts and reads. Only one thread does so at a time, and others just count up {@code requests} to make it go
     * again. So no lock is held across a peer's callback.
     */
    private void serve() {
        if (requests.getAndIncrement() == 0) {
            int seen;
            do {
                seen = requests.get();
                receive();
            } while (requests.addAndGet(-seen) > 0);
            programPort.changed();
        }
    }

    private void receive() {
        for (Connection from = current(); from != null; from = current()) {
            int count = from.read(scratch, 0, Math.min(scratch.length, received.room()));
            received.put(scratch, 0, count);
            if (count == 0 && !hasLeft(from)) {
                return;
            }
        }
    }

    private @Nullable Connection current() {
        Connection now = client;
        Listener port = listener;
        if (now != null && hasLeft(now)) {
            now.close();
            now = null;
        }
        if (now == null && port != null) {
            now = port.accept().orElse(null);
        }
        client = now;
        return now;
    }

    private static boolean hasLeft(Connection connection) {
        return connection.state() == ByteStream.State.CLOSED && connection.available() == 0;
    }

    @Override
    public ByteStream open(SerialSettings settings, Runnable onChange) {
        return programPort.open(onChange);
    }

    @Override
    public void close() {
        programPort.close();
        Listener port = listener;
        listener = null;
        if (port != null) {
            port.close();
        }
        Connection last = client;
        if (last != null) {
            last.close();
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
            Connection from = client;
            if (taken > 0 && from != null && from.available() > 0) {
                serve();
            }
            return taken;
        }

        @Override
        public int write(byte[] from, int offset, int count) {
            Connection to = client;
            return to == null || to.state() == ByteStream.State.CLOSED ? count : to.write(from, offset, count);
        }

        @Override
        public boolean flushed() {
            Connection to = client;
            return to == null || to.flushed();
        }
    }
}
