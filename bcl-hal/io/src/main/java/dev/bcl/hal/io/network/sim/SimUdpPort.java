package dev.bcl.hal.io.network.sim;

import dev.bcl.hal.io.network.queues.PacketQueue;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.UdpPort;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A UDP port of a simulated host. Like a device on Ethernet, it does not hear its own broadcasts and multicasts. */
final class SimUdpPort implements UdpPort, SimView.Socket {
    private final SimView view;
    private final int port;
    private final Runnable onChange;
    private final PacketQueue received = new PacketQueue();
    private final Set<Integer> groups = new HashSet<>();

    SimUdpPort(SimView view, int port, Runnable onChange) {
        this.view = view;
        this.port = port;
        this.onChange = onChange;
    }

    @Override
    public Optional<Datagram> peek() {
        return received.peek();
    }

    @Override
    public Optional<Datagram> receive() {
        return received.take();
    }

    @Override
    public boolean send(Endpoint to, byte[] data, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, data.length);
        if (count > PacketQueue.MAX_PAYLOAD
                || to.port() < 1
                || to.port() > 0xFFFF
                || to.address().bits() == 0) {
            return false;
        }
        return view.changes.change(() -> {
            if (!view.sockets.contains(this)) {
                return false;
            }
            Endpoint sender = view.host.seenFrom(to.address(), port);
            SimHost called = view.hosts.reach(view.host, to.address());
            for (SimHost host : called == null ? view.hosts.all() : Set.of(called)) {
                SimUdpPort receiver = host.udpPorts.get(to.port());
                if (receiver != null && (called != null || (receiver != this && receiver.hears(to.address())))) {
                    receiver.deliver(new Datagram(sender, Arrays.copyOfRange(data, offset, offset + count)));
                }
            }
            return true;
        });
    }

    private boolean hears(Ipv4 many) {
        return many.bits() == Ipv4.BROADCAST.bits()
                || many.bits() == view.host.identity.broadcast().bits()
                || groups.contains(many.bits());
    }

    private void deliver(Datagram packet) {
        if (received.offer(packet)) {
            view.changes.tell(onChange);
        }
    }

    @Override
    public void join(Ipv4 group) {
        if (group.isMulticast()) {
            view.changes.run(() -> groups.add(group.bits()));
        }
    }

    @Override
    public void close() {
        view.changes.run(this::shut);
    }

    @Override
    public void shut() {
        view.sockets.remove(this);
        view.host.udpPorts.remove(port, this);
    }
}
