package dev.bcl.runtime.outside;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/** One device's view of the network, real or simulated. */
public interface Network extends AutoCloseable {
    Identity identity();

    /** The address of a host name or dotted address; empty if it has none. */
    CompletableFuture<Optional<Ipv4>> resolve(String host);

    /** The round trip in milliseconds, at least 1; empty if no answer came in time. */
    CompletableFuture<OptionalInt> ping(Ipv4 address, int timeoutMillis);

    /** Starts to connect. A refusal shows as a closed connection. */
    Connection connect(Endpoint remote, Runnable onChange);

    /**
     * Listens on a TCP port.
     *
     * @throws OutsideException if the port is busy or forbidden
     */
    Listener listen(int port, Runnable onChange);

    /**
     * Like {@link #listen}, for a server that answers requests: a client that has {@link Connection#ended} can still be
     * written to.
     */
    default Listener serve(int port, Runnable onChange) {
        return listen(port, onChange);
    }

    /**
     * Opens a UDP port; 0 takes any free one.
     *
     * @throws OutsideException if the port is busy or forbidden
     */
    UdpPort bind(int port, Runnable onChange);

    /** Closes everything that is still open. */
    @Override
    void close();

    /** Whether this is the host's network, and no simulation. */
    default boolean isReal() {
        return false;
    }

    /** The address that calls to a host go to, which is another if the host is redirected. */
    default Ipv4 actual(Ipv4 address) {
        return address;
    }

    /**
     * Connects to the given port of the {@link #actual} address, with no port redirection, as FTP must for its data
     * connection.
     */
    default Connection connectExactly(Endpoint remote, Runnable onChange) {
        return connect(remote, onChange);
    }
}
