package dev.bcl.hal.io.network.sim;

import dev.bcl.runtime.outside.Ipv4;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The hosts of a simulated network and their names. Used only within a change of the {@link ChangeQueue}. */
final class SimHosts {
    private static final int DEVICES = 0xC0A80002;
    private static final int NAMED = 0xC6120002;

    private final Map<Integer, SimHost> byAddress = new LinkedHashMap<>();
    private final Map<String, SimHost> byName = new HashMap<>();

    SimHost add() {
        return addFrom(DEVICES);
    }

    private SimHost addFrom(int first) {
        int bits = first;
        // In each subnet, 0 is its own number, 1 its gateway and 255 its broadcast address.
        while (byAddress.containsKey(bits) || (bits & 0xFF) < 2 || (bits & 0xFF) == 0xFF) {
            bits++;
        }
        return at(new Ipv4(bits));
    }

    SimHost at(Ipv4 address) {
        if (address.bits() == 0 || (address.bits() & 0xFF) == 0xFF || address.isMulticast() || address.isLoopback()) {
            throw new IllegalArgumentException(
                    address + " cannot be the address of a simulated host; use one such as 192.168.0.50");
        }
        return byAddress.computeIfAbsent(address.bits(), bits -> new SimHost(address));
    }

    SimHost named(String name) {
        String key = key(name);
        if (key.isEmpty() || key.equals("localhost")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot be the name of a simulated host; use one such as server.example");
        }
        return byName.computeIfAbsent(key, unused -> addFrom(NAMED));
    }

    Optional<Ipv4> resolve(String name) {
        String key = key(name);
        if (key.equals("localhost")) {
            return Optional.of(Ipv4.LOOPBACK);
        }
        SimHost host = byName.get(key);
        return host == null ? Ipv4.parse(name) : Optional.of(host.identity.address());
    }

    /** The host that another one reaches at an address. */
    @Nullable
    SimHost reach(SimHost from, Ipv4 address) {
        return address.isLoopback() ? from : byAddress.get(address.bits());
    }

    Collection<SimHost> all() {
        return byAddress.values();
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
