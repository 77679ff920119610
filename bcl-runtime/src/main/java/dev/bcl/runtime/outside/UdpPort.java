package dev.bcl.runtime.outside;

import java.util.Optional;

/** A UDP port with a bounded queue; packets that do not fit are dropped. */
public interface UdpPort extends AutoCloseable {
    /** The oldest waiting packet, which stays in the queue. */
    Optional<Datagram> peek();

    /** Takes the oldest waiting packet. */
    Optional<Datagram> receive();

    /** Sends to a host, a broadcast address or a multicast group, and says whether the packet could leave. */
    boolean send(Endpoint to, byte[] data, int offset, int count);

    /** Receives a multicast group's packets too, until the port is closed. Throws {@link OutsideException} if the host cannot. */
    void join(Ipv4 group);

    /** Frees the port at once. */
    @Override
    void close();
}
