package dev.bcl.hal.io.network;

import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

/**
 * A network with moved ports ({@code --port}) and redirected hosts ({@code --host}).
 *
 * <p>An address cannot carry a port, so a name that is redirected to one resolves to a stand-in from 198.19.0.1 up, in
 * a range that the Internet does not use. The redirection then holds when the program keeps only the number.
 */
public final class RedirectedNetwork implements Network {
    private static final int FIRST_STAND_IN = 0xC6130001;

    private final Network network;
    private final Map<Integer, Integer> ports;
    private final Map<String, Ipv4> names = new HashMap<>();
    private final Map<Integer, HostRedirect> byAddress = new HashMap<>();

    /** Takes the host's port for each of the program's that is moved. Of two redirections of a name, the last holds. */
    public RedirectedNetwork(Network network, Map<Integer, Integer> ports, List<HostRedirect> hosts) {
        this.network = network;
        this.ports = Map.copyOf(ports);
        for (HostRedirect host : hosts) {
            Optional<Ipv4> dotted = Ipv4.parse(host.name());
            if (dotted.isPresent()) {
                byAddress.put(dotted.get().bits(), host);
            }
        }
        int standIn = FIRST_STAND_IN;
        for (HostRedirect host : hosts) {
            if (Ipv4.parse(host.name()).isPresent()) {
                continue;
            }
            Ipv4 shown = host.address();
            if (host.port() != 0 || byAddress.containsKey(shown.bits())) {
                while (byAddress.containsKey(standIn)) {
                    standIn++;
                }
                shown = new Ipv4(standIn);
                byAddress.put(standIn, host);
            }
            names.put(key(host.name()), shown);
        }
    }

    private static String key(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }

    @Override
    public Identity identity() {
        return network.identity();
    }

    @Override
    public CompletableFuture<Optional<Ipv4>> resolve(String host) {
        Ipv4 shown = names.get(key(host));
        return shown == null ? network.resolve(host) : CompletableFuture.completedFuture(Optional.of(shown));
    }

    @Override
    public CompletableFuture<OptionalInt> ping(Ipv4 address, int timeoutMillis) {
        HostRedirect host = byAddress.get(address.bits());
        return network.ping(host == null ? address : host.address(), timeoutMillis);
    }

    @Override
    public Connection connect(Endpoint remote, Runnable onChange) {
        HostRedirect host = byAddress.get(remote.address().bits());
        if (host == null) {
            return network.connect(remote, onChange);
        }
        Endpoint real = new Endpoint(host.address(), host.port() == 0 ? remote.port() : host.port());
        return new RedirectedConnection(network.connect(real, onChange), remote);
    }

    @Override
    public Listener listen(int port, Runnable onChange) {
        return open(port, real -> network.listen(real, onChange));
    }

    @Override
    public Listener serve(int port, Runnable onChange) {
        return open(port, real -> network.serve(real, onChange));
    }

    @Override
    public UdpPort bind(int port, Runnable onChange) {
        UdpPort udp = open(port, real -> network.bind(real, onChange));
        return byAddress.isEmpty() ? udp : new RedirectedUdpPort(udp, byAddress);
    }

    private <T> T open(int port, IntFunction<T> opener) {
        int real = ports.getOrDefault(port, port);
        try {
            return opener.apply(real);
        } catch (OutsideException e) {
            // The advice must name the program's port, which the network below does not know.
            throw PortUnavailable.advising("--port " + port, e);
        }
    }

    @Override
    public void close() {
        network.close();
    }

    @Override
    public boolean isReal() {
        return network.isReal();
    }

    @Override
    public Ipv4 actual(Ipv4 address) {
        HostRedirect host = byAddress.get(address.bits());
        return host == null ? address : host.address();
    }

    @Override
    public Connection connectExactly(Endpoint remote, Runnable onChange) {
        return network.connect(new Endpoint(actual(remote.address()), remote.port()), onChange);
    }
}
