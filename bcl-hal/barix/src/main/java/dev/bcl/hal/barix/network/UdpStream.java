package dev.bcl.hal.barix.network;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.PacketStream;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.strings.Buffer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A UDP handle. */
final class UdpStream implements PacketStream {
    private static final int MEDIA_TYPE = 7;

    private final Machine machine;
    private final SharedUdpPort sharedPort;
    private final Addressing addressing;

    /** The host and port in the OPEN, if it named a host. */
    private final @Nullable Endpoint peer;

    private @Nullable Endpoint lastRead;

    UdpStream(Machine machine, SharedUdpPort sharedPort, Addressing addressing, @Nullable Endpoint peer) {
        this.machine = machine;
        this.sharedPort = sharedPort;
        this.addressing = addressing;
        this.peer = peer;
    }

    @Override
    public int mediaType() {
        return MEDIA_TYPE;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        if (!sharedPort.isReadBy(this)) {
            return StreamReader.nothing(into, mode);
        }
        lastRead = sharedPort.sender();
        return sharedPort.read(into, mode, pattern);
    }

    @Override
    public int lastLength(int result) {
        machine.polled();
        int waiting = size();
        return waiting > 0 ? -waiting : result;
    }

    @Override
    public int size() {
        return sharedPort.isReadBy(this) ? sharedPort.waiting() : 0;
    }

    @Override
    public @Nullable Endpoint remote() {
        return sharedPort.isReadBy(this) ? sharedPort.sender() : null;
    }

    /** Unconfirmed: without a destination, a packet goes to the host in the OPEN, or else answers the last one read. */
    @Override
    public int write(Buffer data, int length) {
        Endpoint to = peer != null ? peer : lastRead;
        if (to == null) {
            machine.reporter()
                    .notice("a UDP packet has no destination and is not sent; add a host and a port to the WRITE");
            return 0;
        }
        return send(to, data, length);
    }

    @Override
    public int writeTo(Buffer data, int length, String host, int port) {
        Endpoint to = addressing.named(host, port);
        if (to == null) {
            machine.reporter().notice("a UDP packet is not sent: the host \"" + host + "\" is unknown");
            return 0;
        }
        return send(to, data, length);
    }

    @Override
    public int writeToAll(Buffer data, int length, int[] cells, int columns) {
        if (columns < 2) {
            throw new Fault(
                    BclErrors.PARAMETER,
                    "a table of destinations needs an address and a port in each row; DIM it as name(n,1)");
        }
        int sent = 0;
        for (int row = 0; row < cells.length; row += columns) {
            sent = Math.max(sent, send(addressing.packed(cells[row], cells[row + 1]), data, length));
        }
        return sent;
    }

    @Override
    public void divert(@Nullable Predicate<byte[]> diversion) {
        sharedPort.divert(diversion);
    }

    @Override
    public void collect() {
        sharedPort.collect();
    }

    @Override
    public void close() {
        sharedPort.remove(this);
    }

    private int send(Endpoint to, Buffer data, int length) {
        int count = Payload.count(data, length);
        return to.port() != 0 && sharedPort.send(to, Payload.bytes(data, count), count) ? count : 0;
    }
}
