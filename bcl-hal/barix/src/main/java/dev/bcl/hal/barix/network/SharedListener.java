package dev.bcl.hal.barix.network;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import org.jspecify.annotations.Nullable;

/** A listening TCP port, shared by the handles that are open on it. */
final class SharedListener {
    private final Listener listener;

    /** Set when a client connects. While it is false, a polling program does not call the network. */
    private volatile boolean mayHaveClient = true;

    private int users;

    SharedListener(Machine machine, Network network, int port) {
        listener = network.listen(port, () -> {
            mayHaveClient = true;
            machine.wake();
        });
    }

    @Nullable
    Connection accept() {
        if (!mayHaveClient) {
            return null;
        }
        mayHaveClient = false;
        Connection client = listener.accept().orElse(null);
        if (client != null) {
            mayHaveClient = true;
        }
        return client;
    }

    void join() {
        users++;
    }

    /** Removes a handle. Returns true if it was the last one, and the port is now closed. */
    boolean leave() {
        users--;
        if (users == 0) {
            listener.close();
        }
        return users == 0;
    }
}
