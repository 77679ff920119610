package dev.bcl.hal.io.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.SerialSettings;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** An open serial port of the host, with a thread for each direction. */
final class DeviceLine {
    private static final int CHUNK = 4096;
    private static final int MAX_DRAIN_MILLIS = 30_000;

    /** Extra time at close for bytes that the driver no longer counts: in a USB adapter, or in a pseudo-terminal. */
    private static final int SETTLE_MILLIS = 50;

    private final SerialPort port;
    private final SerialSettings settings;
    private final ByteQueue received = new ByteQueue();
    private final ByteQueue unsent = new ByteQueue();
    private final ReopenablePort programPort = new ReopenablePort(new DeviceEnd());
    private final Thread reader = new Thread(this::readAll, "bcl-serial-in");
    private final Thread writer = new Thread(this::writeAll, "bcl-serial-out");
    private volatile boolean up = true;
    private volatile boolean wrote;

    DeviceLine(SerialPort port, SerialSettings settings) {
        this.port = port;
        this.settings = settings;
        reader.setDaemon(true);
        writer.setDaemon(true);
    }

    boolean serves(SerialSettings wanted) {
        return up && settings.equals(wanted);
    }

    /** As on a real UART, what arrived while the program had its port closed is gone. */
    ByteStream open(Runnable onChange) {
        received.clear();
        ByteStream stream = programPort.open(onChange);
        if (reader.getState() == Thread.State.NEW) {
            reader.start();
            writer.start();
        }
        LockSupport.unpark(reader);
        return stream;
    }

    private void readAll() {
        byte[] chunk = new byte[CHUNK];
        while (up) {
            if (!programPort.isOpen()) {
                received.clear();
            }
            if (received.room() == 0) {
                // The driver's buffer fills next, and its flow control then holds the sender back.
                LockSupport.park();
                continue;
            }
            int count = port.readBytes(chunk, Math.min(CHUNK, received.room()));
            if (count < 0) {
                disconnected();
            } else if (count > 0) {
                received.put(chunk, 0, count);
                programPort.changed();
            }
        }
    }

    private void writeAll() {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
        while (up) {
            unsent.copyTo(chunk.clear());
            if (chunk.position() == 0) {
                LockSupport.park();
            } else if (port.writeBytes(chunk.array(), chunk.position()) < chunk.position()) {
                disconnected();
            } else {
                unsent.drop(chunk.position());
                programPort.changed();
            }
        }
    }

    /** The adapter was pulled out, or the other end of the pseudo-terminal is gone. */
    private void disconnected() {
        stop();
        programPort.changed();
    }

    private void stop() {
        up = false;
        LockSupport.unpark(reader);
        LockSupport.unpark(writer);
    }

    void close() {
        programPort.close();
        try {
            drain();
            stop();
            // Wait for the reader first. Otherwise it could go on reading a descriptor that by then belongs to another
            // file.
            reader.join(1000);
            port.closePort();
            writer.join(1000);
        } catch (InterruptedException e) {
            stop();
            port.closePort();
            Thread.currentThread().interrupt();
        }
    }

    /** The library discards unsent bytes when it closes a port. Flow control may hold them for ever, hence the bound. */
    private void drain() throws InterruptedException {
        if (!wrote) {
            return;
        }
        long bits = 12L * (unsent.size() + Math.max(0, port.bytesAwaitingWrite()));
        long millis = Math.min(MAX_DRAIN_MILLIS, 2000 + bits * 1000 / Math.max(1, settings.baud()));
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (up && (unsent.size() > 0 || port.bytesAwaitingWrite() > 0) && end - System.nanoTime() > 0) {
            Thread.sleep(2);
        }
        Thread.sleep(SETTLE_MILLIS);
    }

    private final class DeviceEnd implements ReopenablePort.Line {
        @Override
        public boolean isUp() {
            return up;
        }

        @Override
        public int available() {
            return received.size();
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            int taken = received.take(into, offset, count);
            if (taken > 0) {
                LockSupport.unpark(reader);
            }
            return taken;
        }

        @Override
        public int write(byte[] from, int offset, int count) {
            int accepted = up ? unsent.put(from, offset, count) : 0;
            wrote = true;
            LockSupport.unpark(writer);
            return accepted;
        }

        @Override
        public boolean flushed() {
            return !up || unsent.size() == 0;
        }

        @Override
        public void released() {
            LockSupport.unpark(reader);
        }
    }
}
