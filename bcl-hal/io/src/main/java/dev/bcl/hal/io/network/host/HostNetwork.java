package dev.bcl.hal.io.network.host;

import dev.bcl.hal.io.network.PortUnavailable;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The host's network. It takes no socket and no thread until the program uses it. */
public final class HostNetwork implements Network {
    private final Ipv4 bindAddress;
    private @Nullable Interfaces interfaces;
    private @Nullable SelectorLoop loop;
    private @Nullable Lookups lookups;
    private boolean closed;

    /** Takes the address that ports listen on; it does not limit whom the program can call. */
    public HostNetwork(Ipv4 bindAddress) {
        this.bindAddress = bindAddress;
    }

    HostNetwork(Interfaces interfaces) {
        this(interfaces.bindAddress());
        this.interfaces = interfaces;
    }

    @Override
    public boolean isReal() {
        return true;
    }

    @Override
    public Identity identity() {
        return interfaces().identity();
    }

    @Override
    public CompletableFuture<Optional<Ipv4>> resolve(String host) {
        String name = host.strip();
        if (name.equalsIgnoreCase("localhost")) {
            return CompletableFuture.completedFuture(Optional.of(Ipv4.LOOPBACK));
        }
        // The JDK would make an address of "" or "10.1", which a device does not.
        boolean numeric = name.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'));
        Lookups pool = numeric ? null : lookups();
        return pool == null ? CompletableFuture.completedFuture(Ipv4.parse(name)) : pool.resolve(name);
    }

    @Override
    public CompletableFuture<OptionalInt> ping(Ipv4 address, int timeoutMillis) {
        Lookups pool = address.bits() == 0 ? null : lookups();
        return pool == null
                ? CompletableFuture.completedFuture(OptionalInt.empty())
                : pool.ping(address, timeoutMillis);
    }

    @Override
    public Connection connect(Endpoint remote, Runnable onChange) {
        HostConnection connection = new HostConnection(loop(), remote, onChange, false);
        connection.connect();
        return connection;
    }

    @Override
    public Listener listen(int port, Runnable onChange) {
        return listen(port, onChange, false);
    }

    @Override
    public Listener serve(int port, Runnable onChange) {
        return listen(port, onChange, true);
    }

    private Listener listen(int port, Runnable onChange, boolean answers) {
        checkPort("TCP", port);
        HostListener listener = new HostListener(loop(), onChange, answers);
        try {
            listener.listen(bindAddress, port);
        } catch (IOException e) {
            throw refusal("TCP", port, e);
        }
        return listener;
    }

    @Override
    public UdpPort bind(int port, Runnable onChange) {
        checkPort("UDP", port);
        HostUdpPort udp = new HostUdpPort(loop(), interfaces(), onChange);
        try {
            udp.bind(port);
        } catch (IOException e) {
            throw refusal("UDP", port, e);
        }
        return udp;
    }

    private static void checkPort(String protocol, int port) {
        if (port < 0 || port > 0xFFFF) {
            throw new OutsideException("cannot open " + protocol + " port " + port + ": ports go up to 65535");
        }
    }

    private OutsideException refusal(String protocol, int port, IOException e) {
        String problem = "cannot open " + protocol + " port " + bindAddress + ":" + port + ": " + e.getMessage();
        if (bindAddress.bits() != 0 && interfaces().bound().isEmpty()) {
            return new OutsideException(problem + "; give --bind one of this host's addresses", e);
        }
        int other = port < 1024 ? port + 8000 : port == 0xFFFF ? port - 1 : port + 1;
        return new PortUnavailable(problem, "move it to another port, as in", Integer.toString(other), e)
                .advising("--port " + port);
    }

    private synchronized Interfaces interfaces() {
        if (interfaces == null) {
            interfaces = new Interfaces(bindAddress, Ipv4::isLoopback);
        }
        return interfaces;
    }

    private synchronized SelectorLoop loop() {
        if (loop == null) {
            loop = SelectorLoop.start();
            if (closed) {
                // A closed loop refuses every socket, so late callers fail as they would on a network that was used.
                loop.close();
            }
        }
        return loop;
    }

    private synchronized @Nullable Lookups lookups() {
        if (lookups == null && !closed) {
            lookups = new Lookups();
        }
        return lookups;
    }

    /** Closes everything, after waiting up to two seconds for peers to take the bytes that were accepted. */
    @Override
    public void close() {
        SelectorLoop started;
        Lookups pool;
        synchronized (this) {
            closed = true;
            started = loop;
            pool = lookups;
        }
        if (started != null) {
            started.close();
        }
        if (pool != null) {
            pool.close();
        }
    }
}
