package dev.bcl.hal.io.services;

import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Listener;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each client of a TCP port a session. No client can make it wait. */
public final class TcpServer {
    /** A further client replaces the one that has been idle for the longest time. */
    public static final int MAX_CLIENTS = 256;

    private final ServerContext context;
    private final Function<Client, Session> protocol;
    private final Map<Client, Session> sessions = new LinkedHashMap<>();
    private final CoalescingTrigger trigger;
    private volatile @Nullable Listener listener;
    private boolean sweeping;

    private TcpServer(ServerContext context, Function<Client, Session> protocol) {
        this.context = context;
        this.protocol = protocol;
        trigger = new CoalescingTrigger(context.reactor(), this::serve);
    }

    public static void start(ServerContext context, Function<Client, Session> protocol) {
        TcpServer server = new TcpServer(context, protocol);
        server.listener = context.listen(server.trigger);
        server.trigger.run();
    }

    private void serve() {
        admit();
        boolean limited = false;
        for (Iterator<Map.Entry<Client, Session>> all = sessions.entrySet().iterator(); all.hasNext(); ) {
            Map.Entry<Client, Session> entry = all.next();
            Client client = entry.getKey();
            if (!context.attempt(() -> client.serve(entry.getValue()))) {
                client.drop();
            }
            if (client.gone()) {
                all.remove();
                entry.getValue().closed();
            } else {
                limited |= client.limited();
            }
        }
        if (limited && !sweeping) {
            sweeping = true;
            context.reactor().after(Reactor.SECOND, this::sweep);
        }
    }

    private void admit() {
        Listener port = listener;
        if (port == null) {
            return;
        }
        for (Optional<Connection> next = port.accept(); next.isPresent(); next = port.accept()) {
            if (sessions.size() >= MAX_CLIENTS && !makeRoom()) {
                next.get().close();
                continue;
            }
            Client client = new Client(next.get(), context.reactor(), trigger);
            sessions.put(client, protocol.apply(client));
        }
    }

    private boolean makeRoom() {
        Client quietest = null;
        for (Map.Entry<Client, Session> entry : sessions.entrySet()) {
            Client client = entry.getKey();
            if (!entry.getValue().busy() && (quietest == null || client.lastHeard() - quietest.lastHeard() < 0)) {
                quietest = client;
            }
        }
        if (quietest != null) {
            quietest.drop();
            Objects.requireNonNull(sessions.remove(quietest)).closed();
        }
        return quietest != null;
    }

    private void sweep() {
        sweeping = false;
        for (Client client : sessions.keySet()) {
            client.checkLimits();
        }
        trigger.run();
    }
}
