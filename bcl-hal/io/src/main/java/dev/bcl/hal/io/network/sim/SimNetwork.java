package dev.bcl.hal.io.network.sim;

import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import java.util.Optional;

/**
 * A simulated network. Devices and scripted peers attach to it alike, and every host reaches every other at once.
 *
 * <p>Callbacks run on the thread that made the change, with no lock held, before its outermost call returns. So a
 * connection's callback may run before {@code connect} has returned the connection.
 */
public final class SimNetwork {
    private final SimHosts hosts = new SimHosts();
    private final ChangeQueue changes = new ChangeQueue();

    /** An empty network. */
    public SimNetwork() {}

    /** A view from a new host at the next free address; the first is 192.168.0.2. */
    public Network attach() {
        return changes.change(() -> new SimView(hosts, changes, hosts.add()));
    }

    /**
     * A view from the host with a dotted address or a name, which is made if it is new. Named hosts count from
     * 198.18.0.2, so that they never shift the addresses of devices. Closing a view closes only what it opened.
     *
     * @throws IllegalArgumentException if no single host can have that name or address
     */
    public Network attach(String nameOrAddress) {
        Optional<Ipv4> address = Ipv4.parse(nameOrAddress);
        return changes.change(() -> new SimView(
                hosts, changes, address.isPresent() ? hosts.at(address.get()) : hosts.named(nameOrAddress)));
    }
}
