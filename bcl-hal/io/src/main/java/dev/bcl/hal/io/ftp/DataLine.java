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

/** The data connection of one transfer. It is used only in the server's reactor, and joins nobody but the client. */
final class DataLine {
    /** Passive ports are those next above the server's own, so that a firewall can be told of them. */
    private static final int PASSIVE_PORTS = 20;

    private final ServerContext context;
    private final Ipv4 client;
    private final CoalescingTrigger trigger;
    private @Nullable Listener listener;
    private @Nullable Endpoint callBack;
    private @Nullable Connection connection;

    DataLine(ServerContext context, Ipv4 client, CoalescingTrigger trigger) {
        this.context = context;
        this.client = client;
        this.trigger = trigger;
    }

    /** Opens a port for the client to call; 0 if all are busy. */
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

    /** Names the client's port, which is called when the transfer begins. */
    void callBack(int port) {
        close();
        callBack = new Endpoint(client, port);
    }

    boolean isPrepared() {
        return listener != null || callBack != null;
    }

    /** The connection, once it is no longer on its way. */
    @Nullable
    Connection connection() {
        if (connection == null && callBack != null) {
            connection = context.network().connectExactly(callBack, trigger);
        }
        while (connection == null && listener != null) {
            Connection caller = listener.accept().orElse(null);
            if (caller == null) {
                break;
            } else if (caller.remote().address().equals(client)) {
                connection = caller;
            } else {
                caller.close();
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
        callBack = null;
        connection = null;
    }
}
