package dev.bcl.hal.io.services;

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

    private final ServerContext context;
    private final Responder responder;
    private final CoalescingTrigger trigger;
    private volatile @Nullable UdpPort port;

    private UdpServer(ServerContext context, Responder responder) {
        this.context = context;
        this.responder = responder;
        trigger = new CoalescingTrigger(context.reactor(), this::serve);
    }

    public static void start(ServerContext context, Responder responder) {
        UdpServer server = new UdpServer(context, responder);
        server.port = context.bind(server.trigger);
        server.trigger.run();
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
            context.attempt(() ->
                    responder.answer(request).ifPresent(reply -> udp.send(request.sender(), reply, 0, reply.length)));
        }
        trigger.run();
    }
}
