package dev.bcl.hal.io.network.queues;

import dev.bcl.runtime.outside.Datagram;
import java.util.ArrayDeque;
import java.util.Optional;

/** A thread-safe queue of UDP packets, bounded in number and in bytes. */
public final class PacketQueue {
    /** The largest payload that UDP over IPv4 carries. */
    public static final int MAX_PAYLOAD = 65_507;

    /** The most packets that a queue holds. */
    static final int MAX_PACKETS = 256;

    private static final int MAX_BYTES = 256 * 1024;

    private final ArrayDeque<Datagram> packets = new ArrayDeque<>();
    private int bytes;
    private volatile Optional<Datagram> oldest = Optional.empty();

    /** Adds a packet if it fits, and says whether it did. */
    public synchronized boolean offer(Datagram packet) {
        if (packets.size() == MAX_PACKETS || bytes + packet.data().length > MAX_BYTES) {
            return false;
        }
        packets.add(packet);
        bytes += packet.data().length;
        if (oldest.isEmpty()) {
            oldest = Optional.of(packet);
        }
        return true;
    }

    public Optional<Datagram> peek() {
        return oldest;
    }

    public synchronized Optional<Datagram> take() {
        Optional<Datagram> taken = oldest;
        if (taken.isPresent()) {
            bytes -= packets.remove().data().length;
            oldest = Optional.ofNullable(packets.peek());
        }
        return taken;
    }
}
