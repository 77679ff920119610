package dev.bcl.hal.barix.network;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.events.Handlers;
import dev.bcl.runtime.barix.handles.Intake;
import dev.bcl.runtime.barix.handles.Stream;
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

/** A UDP port and the packet that is next to be read. Of the handles that are open on it, the first reads. */
final class Mailbox {
    private static final byte[] NO_PACKET = {};
    private static final int MAX_REFUSED = 16;
    private static final int MAX_COLLECTED = 256;

    /** The port that the program asked for. */
    final int number;

    private final Machine machine;
    private final Edition edition;
    private final Handlers handlers;
    private final int longestPacket;
    private final UdpPort port;
    private final List<Stream> users = new ArrayList<>();

    /** A packet may be waiting. Spares an idle poll the call to the network. */
    private volatile boolean knocked = true;

    /** Who is offered each packet before the program, and the packets that it has left to the program. */
    private volatile @Nullable Predicate<byte[]> taker;

    private final Queue<Datagram> refused = new ArrayDeque<>();

    private @Nullable Stream reader;
    private byte[] packet = NO_PACKET;
    private int start;
    private int end;
    private @Nullable Endpoint sender;

    Mailbox(Machine machine, Edition edition, Network network, Handlers handlers, int number, int longestPacket) {
        this.machine = machine;
        this.edition = edition;
        this.handlers = handlers;
        this.number = number;
        this.longestPacket = longestPacket;
        port = network.bind(number, () -> {
            knocked = true;
            if (taker == null) {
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
        taker = first;
        if (first == null && !closed() && port.peek().isPresent()) {
            handlers.packetArrived();
        }
    }

    /** Offers what has come to the taker. Packets that the program leaves unread must not hold up the others. */
    void collect() {
        Predicate<byte[]> first = taker;
        for (int count = 0;
                first != null && count < MAX_COLLECTED && port.peek().isPresent();
                count++) {
            Datagram next = port.receive().orElseThrow();
            if (!first.test(next.data()) && refused.size() < MAX_REFUSED) {
                refused.add(next);
                knocked = true;
                handlers.packetArrived();
            }
        }
    }

    /** The unread bytes of the next packet. An empty packet is passed over, as LASTLEN could never show it. */
    int waiting() {
        while (start == end && knocked) {
            knocked = false;
            collect();
            Datagram next = taker != null || !refused.isEmpty()
                    ? refused.poll()
                    : port.receive().orElse(null);
            if (next != null) {
                knocked = true;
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
            return pattern.isEmpty() ? Intake.nothing(into, mode) : Intake.patternMissed(edition);
        }
        machine.progressed();
        int match = Intake.indexOf(pattern, packet, start, end);
        int count;
        if (match < 0) {
            start = end;
            count = Intake.patternMissed(edition);
        } else {
            start = match + pattern.length();
            count = mode == Stream.LINE ? line(into) : deliver(into, end, into.capacity());
        }
        if (start < end || !refused.isEmpty() || (taker == null && port.peek().isPresent())) {
            // Packets queue up here, and a handler that reads one for each call must get them all.
            handlers.packetArrived();
        }
        return count;
    }

    /** Unconfirmed: what follows the first line end stays for the next READ. */
    private int line(Buffer into) {
        while (edition == Edition.OF_2004 && start < end && Intake.endsLine(packet[start])) {
            start++;
        }
        int stop = start;
        while (stop < end && !Intake.endsLine(packet[stop])) {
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

    private int deliver(Buffer into, int stop, int room) {
        int count = Math.min(stop - start, room);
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
        end = Math.min(packet.length, longestPacket);
        if (end < packet.length) {
            machine.reporter()
                    .warn(
                            BclErrors.WARN_UDP_RECEIVE,
                            "a UDP packet of " + packet.length + " bytes is cut to the " + end
                                    + " that this target receives; send smaller packets");
        }
    }
}
