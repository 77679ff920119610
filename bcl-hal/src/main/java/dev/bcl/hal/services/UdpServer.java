package dev.bcl.hal.services;

import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.UdpPort;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the packets on a UDP port. */
public final class UdpServer {
    /** After this many packets the program gets its turn. */
    private static final int BATCH = 32;

    /** The answer to a packet, if it deserves one. */
    public interface Responder {
        Optional<byte[]> answer(Datagram request);
    }

    private final Venue venue;
    private final Responder responder;
    private final Bell bell;
    private volatile @Nullable UdpPort port;

    private UdpServer(Venue venue, Responder responder) {
        this.venue = venue;
        this.responder = responder;
        bell = new Bell(venue.reactor(), this::serve);
    }

    public static void start(Venue venue, Responder responder) {
        UdpServer server = new UdpServer(venue, responder);
        server.port = venue.bind(server.bell);
        server.bell.run();
    }

    private void serve() {
        UdpPort udp = port;
        if (udp == null) {
            return;
        }
        for (int i = 0; i < BATCH; i++) {
            Datagram request = udp.receive().orElse(null);
            if (request == null) {
                return;
            }
            venue.attempt(() ->
                    responder.answer(request).ifPresent(reply -> udp.send(request.sender(), reply, 0, reply.length)));
        }
        bell.run();
    }
}
