package dev.bcl.hal.io.ftp;

import dev.bcl.hal.io.services.CoalescingTrigger;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.OutsideException;
import org.jspecify.annotations.Nullable;

/**
 * The data connection of one transfer. It is used only in the server's reactor, and connects only to the client's
 * address.
 */
final class DataConnection {
    /** The passive ports directly follow the control port, so that a firewall rule can name them. */
    private static final int PASSIVE_PORTS = 20;

    private final ServerContext context;
    private final Ipv4 client;
    private final CoalescingTrigger trigger;
    private @Nullable Listener listener;
    private @Nullable Endpoint activeEndpoint;
    private @Nullable Connection connection;

    DataConnection(ServerContext context, Ipv4 client, CoalescingTrigger trigger) {
        this.context = context;
        this.client = client;
        this.trigger = trigger;
    }

    /** Passive mode: listens on a port and returns its number, or 0 if all are busy. */
    int listen() {
        close();
        for (int i = 1; i <= PASSIVE_PORTS; i++) {
            int port = context.port().number() + i;
            try {
                listener = context.network().listen(port, trigger);
                return port;
            } catch (OutsideException e) {
                // The next may be free.
            }
        }
        return 0;
    }

    /** Active mode: sets the client's port, to which the server connects when the transfer begins. */
    void useActiveMode(int port) {
        close();
        activeEndpoint = new Endpoint(client, port);
    }

    boolean isPrepared() {
        return listener != null || activeEndpoint != null;
    }

    /** The connection, or null while it is still being established. */
    @Nullable
    Connection connection() {
        if (connection == null && activeEndpoint != null) {
            connection = context.network().connectExactly(activeEndpoint, trigger);
        }
        while (connection == null && listener != null) {
            Connection incoming = listener.accept().orElse(null);
            if (incoming == null) {
                break;
            } else if (incoming.remote().address().equals(client)) {
                connection = incoming;
            } else {
                incoming.close();
            }
        }
        return connection == null || connection.state() == ByteStream.State.CONNECTING ? null : connection;
    }

    void close() {
        if (listener != null) {
            listener.close();
        }
        if (connection != null) {
            connection.close();
        }
        listener = null;
        activeEndpoint = null;
        connection = null;
    }
}
