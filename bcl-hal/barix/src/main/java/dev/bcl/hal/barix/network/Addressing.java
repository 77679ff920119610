package dev.bcl.hal.barix.network;

import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import org.jspecify.annotations.Nullable;

/** Turns the destinations of a UDP WRITE into endpoints. */
record Addressing(Network network, RemoteHosts hosts) {
    /** Null if the host is unknown. */
    @Nullable
    Endpoint named(String host, int port) {
        Ipv4 address = hosts.find(host).orElse(null);
        return address == null ? null : endpoint(address, port);
    }

    /**
     * The endpoint in a row of a destination table. The address has its first number in the lowest byte, as RESOLVE
     * gives it.
     */
    Endpoint packed(int address, int port) {
        return endpoint(new Ipv4(Integer.reverseBytes(address)), port);
    }

    /** The address 0 in a table is a broadcast. Unconfirmed: so is the host 0.0.0.0. */
    private Endpoint endpoint(Ipv4 address, int port) {
        return new Endpoint(address.bits() == 0 ? network.identity().broadcast() : address, port & 0xFFFF);
    }
}
