package dev.bcl.hal.io.network.host;

import dev.bcl.hal.io.network.queues.PacketQueue;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import java.io.IOException;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A UDP port of the host, which may take several sockets. One that is bound to a single address hears no broadcast or
 * multicast on Unix, so each of those gets a socket of its own. One that is bound to loopback reaches no other host, so
 * such packets leave from a spare port that lets only replies in.
 */
final class HostUdpPort implements UdpPort, SelectorLoop.Socket {
    private static final int BATCH = 64;

    private final SelectorLoop loop;
    private final Interfaces interfaces;
    private final Runnable onChange;
    private final PacketQueue received = new PacketQueue();
    private final List<DatagramChannel> channels = new ArrayList<>();
    private final Set<Integer> groups = new HashSet<>();
    private final RecentDestinations destinations = new RecentDestinations();

    /** Hashes of the port's own broadcasts and multicasts, which a device on Ethernet would not hear again. */
    private final ArrayDeque<Integer> echoes = new ArrayDeque<>();

    private @Nullable DatagramChannel main;
    private @Nullable DatagramChannel outbound;
    private @Nullable DatagramChannel everyNetwork;
    private int port;

    HostUdpPort(SelectorLoop loop, Interfaces interfaces, Runnable onChange) {
        this.loop = loop;
        this.interfaces = interfaces;
        this.onChange = onChange;
    }

    synchronized void bind(int wanted) throws IOException {
        Ipv4 address = interfaces.bindAddress();
        main = open(address, wanted, false);
        port = main.socket().getLocalPort();
        if (address.bits() != 0 && !address.isLoopback()) {
            Ipv4 subnet = interfaces.identity().broadcast();
            if (subnet.bits() != address.bits()) {
                openShared(subnet);
            }
            everyNetwork = openShared(Ipv4.BROADCAST);
        }
    }

    /** Null on Windows, which binds to no such address, and gives its packets to the main socket instead. */
    private @Nullable DatagramChannel openShared(Ipv4 many) {
        try {
            return open(many, port, true);
        } catch (IOException e) {
            return null;
        }
    }

    private DatagramChannel open(Ipv4 address, int number, boolean shared) throws IOException {
        DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET);
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, shared);
            channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
            channel.bind(Addresses.socket(address, number));
            loop.register(channel, SelectionKey.OP_READ, this);
        } catch (IOException e) {
            SelectorLoop.closeQuietly(channel);
            throw e;
        }
        channels.add(channel);
        return channel;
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
    public synchronized boolean send(Endpoint to, byte[] data, int offset, int count) {
        ByteBuffer packet = ByteBuffer.wrap(data, offset, count);
        if (main == null || count > PacketQueue.MAX_PAYLOAD || !Addresses.isCallable(to)) {
            return false;
        }
        boolean many = interfaces.reachesMany(to.address());
        if (many) {
            echoes.add(Arrays.hashCode(Arrays.copyOfRange(data, offset, offset + count)));
            if (echoes.size() > BATCH) {
                echoes.remove();
            }
        }
        if (interfaces.reaches(to.address())) {
            return send(main, packet, to);
        }
        // Members of a group that are themselves bound to loopback hear only what is sent there.
        boolean sentLocally = to.address().isMulticast() && send(main, packet.duplicate(), to);
        if (many) {
            destinations.calledMany(to);
        } else {
            destinations.calledHost(to);
        }
        try {
            if (outbound == null) {
                outbound = open(Ipv4.ANY, 0, false);
            }
            return send(outbound, packet, to) || sentLocally;
        } catch (IOException e) {
            return sentLocally;
        }
    }

    private boolean send(DatagramChannel channel, ByteBuffer packet, Endpoint to) {
        try {
            if (to.address().isMulticast()
                    && channel.equals(main)
                    && interfaces.bindAddress().bits() != 0) {
                for (NetworkInterface bound : interfaces.bound()) {
                    channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, bound);
                }
            }
            channel.send(packet, Addresses.socket(to.address(), to.port()));
            return !packet.hasRemaining();
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public synchronized void join(Ipv4 group) {
        DatagramChannel member = main;
        if (member == null || !group.isMulticast() || groups.contains(group.bits())) {
            return;
        }
        DatagramChannel own = interfaces.bindAddress().bits() == 0 ? null : openShared(group);
        String cause = "no network interface carries multicast";
        for (NetworkInterface bound : interfaces.bound()) {
            try {
                (own == null ? member : own).join(Addresses.inet(group), bound);
                groups.add(group.bits());
            } catch (IOException e) {
                cause = String.valueOf(e.getMessage());
            }
        }
        if (!groups.contains(group.bits())) {
            throw new OutsideException("cannot join the multicast group " + group + " on UDP port "
                    + interfaces.bindAddress() + ":" + port + ": " + cause + "; choose another address with --bind");
        }
    }

    @Override
    public void ready(SelectionKey key, ByteBuffer scratch) {
        if (receiveFrom((DatagramChannel) key.channel(), scratch)) {
            SelectorLoop.tell(onChange);
        }
    }

    private synchronized boolean receiveFrom(DatagramChannel channel, ByteBuffer scratch) {
        boolean any = false;
        try {
            for (int i = 0; i < BATCH; i++) {
                SocketAddress from = channel.receive(scratch.clear());
                if (from == null) {
                    break;
                }
                byte[] data = new byte[scratch.flip().remaining()];
                scratch.get(data);
                Datagram packet = new Datagram(Addresses.endpoint(from), data);
                any |= admits(channel, packet) && received.offer(packet);
            }
        } catch (IOException e) {
            // The port was closed meanwhile, or the host reports that an earlier packet did not arrive.
        }
        return any;
    }

    private boolean admits(DatagramChannel channel, Datagram packet) {
        Endpoint sender = packet.sender();
        if (channel.equals(outbound)) {
            return destinations.mayAnswer(sender);
        }
        if (channel.equals(everyNetwork) && !interfaces.isNeighbour(sender.address())) {
            return false;
        }
        return echoes.isEmpty()
                || sender.port() != port
                || !interfaces.isOwn(sender.address())
                || !echoes.removeFirstOccurrence(Arrays.hashCode(packet.data()));
    }

    @Override
    public synchronized void close() {
        if (main != null) {
            main = null;
            channels.forEach(SelectorLoop::closeQuietly);
            loop.freePorts();
            loop.forget(this);
        }
    }
}
