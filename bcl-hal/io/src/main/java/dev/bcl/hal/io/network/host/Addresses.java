package dev.bcl.hal.io.network.host;

import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;

/** Converts between a device's addresses and the JDK's, with no name look-up. */
final class Addresses {
    private Addresses() {}

    /** Whether a packet can be sent there; the host would take 0.0.0.0 to mean itself. */
    static boolean isCallable(Endpoint endpoint) {
        return endpoint.address().bits() != 0 && endpoint.port() > 0 && endpoint.port() <= 0xFFFF;
    }

    static InetAddress inet(Ipv4 address) {
        try {
            return InetAddress.getByAddress(
                    ByteBuffer.allocate(4).putInt(address.bits()).array());
        } catch (UnknownHostException e) {
            throw new AssertionError("four bytes are an address", e);
        }
    }

    static InetSocketAddress socket(Ipv4 address, int port) {
        return new InetSocketAddress(inet(address), port);
    }

    static Ipv4 ipv4(InetAddress address) {
        return new Ipv4(ByteBuffer.wrap(address.getAddress()).getInt());
    }

    static Endpoint endpoint(SocketAddress address) {
        InetSocketAddress inet = (InetSocketAddress) address;
        return new Endpoint(ipv4(inet.getAddress()), inet.getPort());
    }
}
