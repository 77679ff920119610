package dev.bcl.runtime.barix.handles;

import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.strings.Buffer;

/** A TCP connection or serial line, with the waiting that BCL's READ, WRITE and CLOSE add to it. */
public final class Duplex implements StreamReader.Source {
    private final Machine machine;
    private final ByteStream wire;
    private final StreamReader intake;
    private int sent;

    public Duplex(Machine machine, Edition edition, ByteStream wire) {
        this.machine = machine;
        this.wire = wire;
        // Unconfirmed: a peer that has left shows in CONNECTED, not as an end of file in LASTLEN.
        this.intake = new StreamReader(machine, edition, this, 0);
    }

    public StreamReader intake() {
        return intake;
    }

    /** How many received bytes wait to be read. */
    public int unread() {
        return intake.held() + wire.available();
    }

    /** Sends every byte, unless the line closes first, and says how many. */
    public int write(Buffer data, int length) {
        int count = Payload.count(data, length);
        byte[] bytes = Payload.bytes(data, count);
        sent = wire.write(bytes, 0, count);
        if (sent < count) {
            machine.waitForOutside(() -> sendMore(bytes, count), Machine.FOREVER);
        }
        return sent;
    }

    /** Sends as many bytes as there is room for now, and says how many. */
    public int offer(Buffer data, int length) {
        int count = Payload.count(data, length);
        return wire.write(Payload.bytes(data, count), 0, count);
    }

    /** Waits until what was written has left. */
    public void flush(long deadline) {
        machine.waitForOutside(wire::flushed, deadline);
    }

    public void close() {
        wire.close();
    }

    @Override
    public int take(byte[] into, int offset, int count) {
        return wire.available() == 0 ? 0 : wire.read(into, offset, count);
    }

    @Override
    public boolean exhausted() {
        return wire.state() == ByteStream.State.CLOSED && wire.available() == 0;
    }

    private boolean sendMore(byte[] bytes, int count) {
        // Only a write that finds no room is sure to be followed by a callback.
        int accepted;
        do {
            accepted = wire.write(bytes, sent, count - sent);
            sent += accepted;
        } while (accepted > 0 && sent < count);
        return sent == count || wire.state() != ByteStream.State.OPEN;
    }
}
