package dev.bcl.hal.io.network.sim;

import dev.bcl.hal.io.network.PortUnavailable;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.OutsideException;
import java.util.HashMap;
import java.util.Map;

/** One address and its ports. Used only within a change of the {@link ChangeQueue}. */
final class SimHost {
    private static final long MAC_PREFIX = 0x00204AL << 24;
    private static final int FIRST_DYNAMIC_PORT = 49152;
    private static final int DYNAMIC_PORTS = 65536 - FIRST_DYNAMIC_PORT;

    final Identity identity;
    final Map<Integer, SimListener> listeners = new HashMap<>();
    final Map<Integer, SimUdpPort> udpPorts = new HashMap<>();
    private int nextDynamic;

    SimHost(Ipv4 address) {
        Ipv4 gateway = new Ipv4((address.bits() & ~0xFF) | 1);
        identity = new Identity(address, new Ipv4(~0xFF), gateway, gateway, MAC_PREFIX | (address.bits() & 0xFFFFFF));
    }

    /** How a port of this host appears to whoever it calls at an address. */
    Endpoint seenFrom(Ipv4 called, int port) {
        return new Endpoint(called.isLoopback() ? Ipv4.LOOPBACK : identity.address(), port);
    }

    /** The port asked for, or any free one for 0. */
    int freePort(String protocol, Map<Integer, ?> taken, int port) {
        if (port < 0 || port > 0xFFFF) {
            throw new OutsideException("cannot open " + protocol + " port " + port + ": ports go up to 65535");
        }
        if (port != 0 && !taken.containsKey(port)) {
            return port;
        }
        for (int tries = 0; port == 0 && tries < DYNAMIC_PORTS; tries++) {
            int candidate = FIRST_DYNAMIC_PORT + nextDynamic;
            nextDynamic = (nextDynamic + 1) % DYNAMIC_PORTS;
            if (!taken.containsKey(candidate)) {
                return candidate;
            }
        }
        String problem = "cannot open " + protocol + " port " + identity.address() + ":" + port
                + " on the simulated network: it is in use";
        throw new PortUnavailable(problem, "move it with", "OTHER", null).advising("--port " + port);
    }
}
