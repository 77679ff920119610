package dev.bcl.hal.io.serial;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.SerialSettings;
import java.util.Arrays;
import java.util.Optional;

/**
 * A simulated serial line, whose far end is a test or a scripted peer. Bytes for the device wait until it reads them,
 * even while its port is closed. The device's writes never block: the far end keeps the newest 64 KiB.
 */
public final class SimWire implements SerialWire {
    private final ByteQueue toDevice = new ByteQueue();
    private final ByteQueue fromDevice = new ByteQueue();
    private final ReopenablePort programPort = new ReopenablePort(new DeviceEnd());
    private volatile Runnable farEnd = () -> {};
    private volatile Optional<SerialSettings> settings = Optional.empty();

    /** A line with nothing on it. */
    public SimWire() {}

    /** Sends the device as many bytes as there is room for, and says how many. */
    public int send(byte[] data) {
        int accepted = toDevice.put(data, 0, data.length);
        if (accepted > 0) {
            programPort.changed();
        }
        return accepted;
    }

    /** Takes what the device has written. */
    public byte[] take() {
        byte[] data = new byte[fromDevice.size()];
        int taken = fromDevice.take(data, 0, data.length);
        return taken == data.length ? data : Arrays.copyOf(data, taken);
    }

    /**
     * Sets the callback that runs, on the device's thread, when the device opens or closes its port, writes, or reads
     * from a full buffer.
     */
    public void onChange(Runnable callback) {
        farEnd = callback;
    }

    /** Whether the device has its port open. */
    public boolean isOpen() {
        return programPort.isOpen();
    }

    /** How the device last set its port up, if it ever did. */
    public Optional<SerialSettings> settings() {
        return settings;
    }

    @Override
    public ByteStream open(SerialSettings wanted, Runnable onChange) {
        settings = Optional.of(wanted);
        ByteStream stream = programPort.open(onChange);
        farEnd.run();
        return stream;
    }

    @Override
    public void close() {
        programPort.close();
    }

    private final class DeviceEnd implements ReopenablePort.Line {
        @Override
        public int available() {
            return toDevice.size();
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            boolean wasFull = toDevice.room() == 0;
            int taken = toDevice.take(into, offset, count);
            if (wasFull && taken > 0) {
                farEnd.run();
            }
            return taken;
        }

        @Override
        public int write(byte[] from, int offset, int count) {
            for (int done = 0; done < count; ) {
                int part = Math.min(count - done, ByteQueue.CAPACITY);
                fromDevice.drop(Math.max(0, part - fromDevice.room()));
                done += fromDevice.put(from, offset + done, part);
                farEnd.run();
            }
            return count;
        }

        @Override
        public boolean flushed() {
            return true;
        }

        @Override
        public void released() {
            farEnd.run();
        }
    }
}
