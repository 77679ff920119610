package dev.bcl.hal.io.network;

import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.state.State;

/** A connection that names the host which the program called, not the one that answered. */
final class RedirectedConnection implements Connection {
    private final Connection real;
    private final Endpoint called;

    RedirectedConnection(Connection real, Endpoint called) {
        this.real = real;
        this.called = called;
    }

    @Override
    public Endpoint remote() {
        return called;
    }

    @Override
    public State state() {
        return real.state();
    }

    @Override
    public int available() {
        return real.available();
    }

    @Override
    public int read(byte[] into, int offset, int count) {
        return real.read(into, offset, count);
    }

    @Override
    public int write(byte[] from, int offset, int count) {
        return real.write(from, offset, count);
    }

    @Override
    public boolean flushed() {
        return real.flushed();
    }

    @Override
    public void close() {
        real.close();
    }
}
