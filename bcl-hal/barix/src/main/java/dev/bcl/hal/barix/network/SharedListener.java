package dev.bcl.hal.barix.network;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import org.jspecify.annotations.Nullable;

/** A listening TCP port, shared by the handles that are open on it. */
final class SharedListener {
    private final Listener listener;

    /** A client may be waiting. Spares an idle poll the call to the network. */
    private volatile boolean knocked = true;

    private int users;

    SharedListener(Machine machine, Network network, int port) {
        listener = network.listen(port, () -> {
            knocked = true;
            machine.wake();
        });
    }

    @Nullable
    Connection accept() {
        if (!knocked) {
            return null;
        }
        knocked = false;
        Connection client = listener.accept().orElse(null);
        if (client != null) {
            knocked = true;
        }
        return client;
    }

    void join() {
        users++;
    }

    /** Says whether that was the last handle, so that the port is free now. */
    boolean leave() {
        users--;
        if (users == 0) {
            listener.close();
        }
        return users == 0;
    }
}
