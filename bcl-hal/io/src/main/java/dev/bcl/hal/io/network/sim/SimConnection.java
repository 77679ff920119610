package dev.bcl.hal.io.network.sim;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.state.State;
import org.jspecify.annotations.Nullable;

/** One end of a simulated TCP connection. It writes straight into the other end's buffer. */
final class SimConnection implements Connection, SimView.Socket {
    private final SimView view;
    private final Endpoint remote;
    private final Runnable onChange;
    private final ByteQueue received = new ByteQueue();
    private volatile State state = State.CONNECTING;
    private @Nullable SimConnection peer;

    SimConnection(SimView view, Endpoint remote, Runnable onChange) {
        this.view = view;
        this.remote = remote;
        this.onChange = onChange;
    }

    void pairWith(SimConnection other) {
        peer = other;
        other.peer = this;
        state = State.OPEN;
        other.state = State.OPEN;
    }

    @Override
    public Endpoint remote() {
        return remote;
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public int available() {
        return received.size();
    }

    @Override
    public int read(byte[] into, int offset, int count) {
        if (received.size() == 0) {
            return 0;
        }
        return view.changes.change(() -> {
            boolean wasFull = received.room() == 0;
            int taken = received.take(into, offset, count);
            if (wasFull && taken > 0 && peer != null) {
                view.changes.tell(peer.onChange);
            }
            return taken;
        });
    }

    @Override
    public int write(byte[] from, int offset, int count) {
        return view.changes.change(() -> {
            SimConnection other = peer;
            if (other == null) {
                return 0;
            }
            int accepted = other.received.put(from, offset, count);
            if (accepted > 0) {
                view.changes.tell(other.onChange);
            }
            return accepted;
        });
    }

    @Override
    public boolean flushed() {
        return true;
    }

    @Override
    public void close() {
        view.changes.run(this::shut);
    }

    @Override
    public void shut() {
        SimConnection other = peer;
        end();
        if (other != null) {
            other.end();
            view.changes.tell(other.onChange);
        }
    }

    private void end() {
        state = State.CLOSED;
        peer = null;
        view.sockets.remove(this);
    }
}
