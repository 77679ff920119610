package dev.bcl.hal.barix.network;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.events.Handlers;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.UdpPort;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A UDP port, shared by the handles that are open on it, and its next unread packet. Only the first handle can read.
 */
final class SharedUdpPort {
    private static final byte[] NO_PACKET = {};
    private static final int MAX_REFUSED = 16;
    private static final int MAX_COLLECTED = 256;

    /** The port that the program asked for. */
    final int number;

    private final Machine machine;
    private final Edition edition;
    private final Handlers handlers;
    private final int maxPacketLength;
    private final UdpPort port;
    private final List<Stream> users = new ArrayList<>();

    /** Set when a packet arrives. While it is false, a polling program does not call the network. */
    private volatile boolean mayHavePacket = true;

    /** Set by LINK, and offered each packet before the program. The packets that it rejects wait in {@code refused}. */
    private volatile @Nullable Predicate<byte[]> diversion;

    private final Queue<Datagram> refused = new ArrayDeque<>();

    private @Nullable Stream reader;
    private byte[] packet = NO_PACKET;
    private int start;
    private int end;
    private @Nullable Endpoint sender;

    SharedUdpPort(
            Machine machine, Edition edition, Network network, Handlers handlers, int number, int maxPacketLength) {
        this.machine = machine;
        this.edition = edition;
        this.handlers = handlers;
        this.number = number;
        this.maxPacketLength = maxPacketLength;
        port = network.bind(number, () -> {
            mayHavePacket = true;
            if (diversion == null) {
                handlers.packetArrived();
            }
        });
    }

    void add(Stream user) {
        users.add(user);
        reader = users.get(0);
    }

    void remove(Stream user) {
        users.remove(user);
        reader = closed() ? null : users.get(0);
        if (closed()) {
            port.close();
        }
    }

    boolean closed() {
        return users.isEmpty();
    }

    boolean isReadBy(Stream user) {
        return user == reader;
    }

    void join(Ipv4 group) {
        port.join(group);
    }

    boolean send(Endpoint to, byte[] bytes, int count) {
        return port.send(to, bytes, 0, count);
    }

    void divert(@Nullable Predicate<byte[]> first) {
        diversion = first;
        if (first == null && !closed() && port.peek().isPresent()) {
            handlers.packetArrived();
        }
    }

    /**
     * Offers newly arrived packets to the diversion. Rejected ones are set aside, so that a program that never reads
     * them does not block the rest.
     */
    void collect() {
        Predicate<byte[]> first = diversion;
        for (int count = 0;
                first != null && count < MAX_COLLECTED && port.peek().isPresent();
                count++) {
            Datagram next = port.receive().orElseThrow();
            if (!first.test(next.data()) && refused.size() < MAX_REFUSED) {
                refused.add(next);
                mayHavePacket = true;
                handlers.packetArrived();
            }
        }
    }

    /** The number of unread bytes in the next packet. An empty packet is skipped, as LASTLEN could never show it. */
    int waiting() {
        while (start == end && mayHavePacket) {
            mayHavePacket = false;
            collect();
            Datagram next = diversion != null || !refused.isEmpty()
                    ? refused.poll()
                    : port.receive().orElse(null);
            if (next != null) {
                mayHavePacket = true;
                hold(next);
            }
        }
        return end - start;
    }

    /** Who sent the waiting packet, or else the last one. */
    @Nullable
    Endpoint sender() {
        waiting();
        return sender;
    }

    /** As {@link Stream#read}, within one packet. */
    int read(Buffer into, int mode, String pattern) {
        if (waiting() == 0) {
            return pattern.isEmpty() ? StreamReader.nothing(into, mode) : StreamReader.patternMissed(edition);
        }
        machine.progressed();
        int match = StreamReader.indexOf(pattern, packet, start, end);
        int count;
        if (match < 0) {
            start = end;
            count = StreamReader.patternMissed(edition);
        } else {
            start = match + pattern.length();
            count = mode == Stream.LINE ? line(into) : deliver(into, end, into.capacity());
        }
        if (start < end
                || !refused.isEmpty()
                || (diversion == null && port.peek().isPresent())) {
            // More data is waiting. Raise ON UDP again, so that a handler that reads one packet per call gets them all.
            handlers.packetArrived();
        }
        return count;
    }

    /** Unconfirmed: what follows the first line end stays for the next READ. */
    private int line(Buffer into) {
        while (edition == Edition.OF_2004 && start < end && StreamReader.endsLine(packet[start])) {
            start++;
        }
        int stop = start;
        while (stop < end && !StreamReader.endsLine(packet[stop])) {
            stop++;
        }
        int count = deliver(into, stop, into.capacity() - 1);
        if (start < end && packet[start] == '\r') {
            start++;
        }
        if (start < end && packet[start] == '\n') {
            start++;
        }
        return count;
    }

    private int deliver(Buffer into, int stop, int maxLength) {
        int count = Math.min(stop - start, maxLength);
        if (count < stop - start) {
            machine.reporter()
                    .warn(
                            BclErrors.WARN_UDP_READ,
                            "a UDP packet of " + (stop - start) + " bytes is cut to " + count
                                    + "; DIM the variable larger");
        }
        into.fill(packet, start, count);
        start = stop;
        return count;
    }

    private void hold(Datagram next) {
        packet = next.data();
        sender = next.sender();
        start = 0;
        end = Math.min(packet.length, maxPacketLength);
        if (end < packet.length) {
            machine.reporter()
                    .warn(
                            BclErrors.WARN_UDP_RECEIVE,
                            "a UDP packet of " + packet.length + " bytes is cut to the " + end
                                    + " that this target receives; send smaller packets");
        }
    }
}
