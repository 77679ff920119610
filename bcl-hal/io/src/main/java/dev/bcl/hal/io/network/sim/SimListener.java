package dev.bcl.hal.io.network.sim;

import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Listener;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A listening port of a simulated host. */
final class SimListener implements Listener, SimView.Socket {
    private static final int BACKLOG = 50;

    private final SimView view;
    private final int port;
    private final Runnable onChange;
    private final Queue<SimConnection> waiting = new ConcurrentLinkedQueue<>();

    SimListener(SimView view, int port, Runnable onChange) {
        this.view = view;
        this.port = port;
        this.onChange = onChange;
    }

    /** Puts a client into the backlog, if there is room. */
    boolean admit(SimConnection client, Endpoint from) {
        if (waiting.size() == BACKLOG) {
            return false;
        }
        SimConnection server = new SimConnection(view, from, onChange);
        view.sockets.add(server);
        server.pairWith(client);
        waiting.add(server);
        view.changes.tell(onChange);
        return true;
    }

    @Override
    public Optional<Connection> accept() {
        return Optional.ofNullable(waiting.poll());
    }

    @Override
    public void close() {
        view.changes.run(this::shut);
    }

    @Override
    public void shut() {
        view.sockets.remove(this);
        view.host.listeners.remove(port, this);
        for (SimConnection client = waiting.poll(); client != null; client = waiting.poll()) {
            client.shut();
        }
    }
}
