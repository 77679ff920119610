package dev.bcl.hal.io.network;

import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.UdpPort;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A UDP port that redirects what it sends, and shows a reply as coming from the host last called at its sender. */
final class RedirectedUdpPort implements UdpPort {
    private static final int MAX_CALLS = 1024;
    private static final int ANY_PORT = 0;

    private final UdpPort real;
    private final Map<Integer, HostRedirect> redirects;

    /** What the program called, by the address and port that the packet went to. */
    private final Map<Long, Endpoint> calls = new LinkedHashMap<>();

    RedirectedUdpPort(UdpPort real, Map<Integer, HostRedirect> redirects) {
        this.real = real;
        this.redirects = redirects;
    }

    @Override
    public boolean send(Endpoint to, byte[] data, int offset, int count) {
        HostRedirect host = redirects.get(to.address().bits());
        Endpoint target = host == null ? to : new Endpoint(host.address(), host.port() == 0 ? to.port() : host.port());
        remember(key(target.address(), target.port()), to);
        if (host != null && host.port() == 0) {
            // Where ports are kept, the host may answer from another one, as a TFTP server does.
            remember(key(target.address(), ANY_PORT), to);
        }
        return real.send(target, data, offset, count);
    }

    private synchronized void remember(long target, Endpoint called) {
        calls.remove(target);
        calls.put(target, called);
        if (calls.size() > MAX_CALLS) {
            calls.remove(calls.keySet().iterator().next());
        }
    }

    private synchronized Datagram asCalled(Datagram packet) {
        Endpoint sender = packet.sender();
        Endpoint called = calls.get(key(sender.address(), sender.port()));
        if (called != null) {
            return new Datagram(called, packet.data());
        }
        called = calls.get(key(sender.address(), ANY_PORT));
        return called == null ? packet : new Datagram(new Endpoint(called.address(), sender.port()), packet.data());
    }

    private static long key(Ipv4 address, int port) {
        return (long) address.bits() << 32 | Integer.toUnsignedLong(port);
    }

    @Override
    public Optional<Datagram> peek() {
        Optional<Datagram> packet = real.peek();
        return packet.isEmpty() ? packet : Optional.of(asCalled(packet.get()));
    }

    @Override
    public Optional<Datagram> receive() {
        return real.receive().map(this::asCalled);
    }

    @Override
    public void join(Ipv4 group) {
        real.join(group);
    }

    @Override
    public void close() {
        real.close();
    }
}
