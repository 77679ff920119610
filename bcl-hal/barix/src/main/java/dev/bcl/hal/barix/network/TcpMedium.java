package dev.bcl.hal.barix.network;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code TCP:host:port}, and {@code TCN:host:port} which does not wait for the connection. 0.0.0.0 listens. */
public final class TcpMedium implements Medium {
    private static final int MAX_STREAMS = 6;
    private static final int LAST_HANDLE_2004 = 2;
    private static final long CONNECT_TIMEOUT = 10 * Machine.SECOND;

    private final Machine machine;
    private final Edition edition;
    private final Network network;
    private final RemoteHosts hosts;
    private final Map<Integer, SharedListener> listeners = new HashMap<>();
    private int streams;

    public TcpMedium(Machine machine, Edition edition, Network network, RemoteHosts hosts) {
        this.machine = machine;
        this.edition = edition;
        this.network = network;
        this.hosts = hosts;
    }

    @Override
    public List<String> schemes() {
        return edition == Edition.OF_2004 ? List.of("TCP") : List.of("TCP", "TCN");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        if (edition == Edition.OF_2004 && handle > LAST_HANDLE_2004) {
            throw new Fault(
                    BclErrors.TCP_HANDLE, "TCP cannot use handle " + handle + " in the 2004 edition; use 0 to 2");
        }
        SocketName name = SocketName.parse(scheme, argument);
        if (name.port() == 0) {
            throw new OpenFailure("TCP needs a port from 1 to 65535, as in " + scheme + ":0.0.0.0:1000");
        }
        if (streams == MAX_STREAMS) {
            // Unconfirmed: a seventh stream draws this warning, not an error.
            machine.reporter().warn(BclErrors.WARN_TCP_COUNT, "a device has six TCP streams at most; CLOSE one first");
            throw new OpenFailure("no TCP stream is free");
        }
        Stream stream = name.local() ? listen(name.port()) : connect(name, scheme.equals("TCP"));
        streams++;
        return stream;
    }

    private Stream listen(int port) {
        // Unconfirmed: several handles may listen on one port, and each takes a client.
        SharedListener listener = listeners.computeIfAbsent(port, free -> new SharedListener(machine, network, free));
        listener.join();
        return new TcpStream(machine, edition, listener, () -> {
            streams--;
            if (listener.leave()) {
                listeners.remove(port);
            }
        });
    }

    private Stream connect(SocketName name, boolean waits) throws OpenFailure {
        Connection connection = network.connect(new Endpoint(name.address(hosts), name.port()), machine::wake);
        boolean kept = false;
        try {
            if (waits && !established(connection)) {
                throw new OpenFailure(name.host() + ":" + name.port() + " refuses the connection or does not answer");
            }
            kept = true;
            return new TcpStream(machine, edition, connection, () -> streams--);
        } finally {
            if (!kept) {
                connection.close();
            }
        }
    }

    private boolean established(Connection connection) {
        machine.waitForOutside(
                () -> connection.state() != ByteStream.State.CONNECTING, machine.now() + CONNECT_TIMEOUT);
        // A quick peer may already have sent its data and closed the connection.
        return connection.state() == ByteStream.State.OPEN || connection.available() > 0;
    }
}
