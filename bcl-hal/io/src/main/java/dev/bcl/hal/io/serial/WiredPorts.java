package dev.bcl.hal.io.serial;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import dev.bcl.runtime.state.State;
import java.util.Map;

/** A device's serial ports, each with a wire or with none. Closing them closes the wires. */
public final class WiredPorts implements SerialPorts {
    private final Map<Integer, SerialWire> wires;

    /** Takes the wires by port number, counted from 1. */
    public WiredPorts(Map<Integer, ? extends SerialWire> wires) {
        this.wires = Map.copyOf(wires);
    }

    @Override
    public boolean isWired(int port) {
        return wires.containsKey(port);
    }

    @Override
    public ByteStream open(int port, SerialSettings settings, Runnable onChange) {
        SerialWire wire = wires.get(port);
        return wire == null ? new Unwired() : wire.open(settings, onChange);
    }

    @Override
    public void close() {
        for (SerialWire wire : wires.values()) {
            wire.close();
        }
    }

    private static final class Unwired implements ByteStream {
        private volatile State state = State.OPEN;

        @Override
        public State state() {
            return state;
        }

        @Override
        public int available() {
            return 0;
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            return 0;
        }

        @Override
        public int write(byte[] from, int offset, int count) {
            return state == State.OPEN ? count : 0;
        }

        @Override
        public boolean flushed() {
            return true;
        }

        @Override
        public void close() {
            state = State.CLOSED;
        }
    }
}
