package dev.bcl.hal.io.network.sim;

import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The simulated network as one user of a host sees it. */
final class SimView implements Network {
    /** Something that a view has opened. */
    interface Socket {
        /** Closes it, within a change of the {@link ChangeQueue}. */
        void shut();
    }

    final SimHosts hosts;
    final ChangeQueue changes;
    final SimHost host;
    final Set<Socket> sockets = new LinkedHashSet<>();
    private boolean closed;

    SimView(SimHosts hosts, ChangeQueue changes, SimHost host) {
        this.hosts = hosts;
        this.changes = changes;
        this.host = host;
    }

    @Override
    public Identity identity() {
        return host.identity;
    }

    @Override
    public CompletableFuture<Optional<Ipv4>> resolve(String name) {
        return CompletableFuture.completedFuture(changes.change(() -> hosts.resolve(name)));
    }

    @Override
    public CompletableFuture<OptionalInt> ping(Ipv4 address, int timeoutMillis) {
        boolean exists = changes.change(() -> hosts.reach(host, address) != null);
        return CompletableFuture.completedFuture(exists ? OptionalInt.of(1) : OptionalInt.empty());
    }

    @Override
    public Connection connect(Endpoint remote, Runnable onChange) {
        return changes.change(() -> {
            SimConnection client = new SimConnection(this, remote, onChange);
            sockets.add(client);
            SimHost server = hosts.reach(host, remote.address());
            if (closed) {
                client.shut();
            } else if (server != null) {
                SimListener listener = server.listeners.get(remote.port());
                Endpoint local = host.seenFrom(remote.address(), host.freePort("TCP", host.listeners, 0));
                if (listener == null || !listener.admit(client, local)) {
                    client.shut();
                }
                changes.tell(onChange);
            }
            return client;
        });
    }

    @Override
    public Listener listen(int port, Runnable onChange) {
        return changes.change(() -> {
            requireOpen();
            int free = host.freePort("TCP", host.listeners, port);
            SimListener listener = new SimListener(this, free, onChange);
            host.listeners.put(free, listener);
            sockets.add(listener);
            return listener;
        });
    }

    @Override
    public UdpPort bind(int port, Runnable onChange) {
        return changes.change(() -> {
            requireOpen();
            int free = host.freePort("UDP", host.udpPorts, port);
            SimUdpPort udp = new SimUdpPort(this, free, onChange);
            host.udpPorts.put(free, udp);
            sockets.add(udp);
            return udp;
        });
    }

    private void requireOpen() {
        if (closed) {
            throw new OutsideException("cannot open a port: the device's network is closed");
        }
    }

    @Override
    public void close() {
        changes.run(() -> {
            closed = true;
            List.copyOf(sockets).forEach(Socket::shut);
        });
    }
}
