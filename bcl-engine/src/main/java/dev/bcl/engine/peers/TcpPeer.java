package dev.bcl.engine.peers;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A TCP server that takes one client after another, or a client of the device. */
public final class TcpPeer extends ScriptedPeer {
    /** Where a client calls from, on the device's subnet. */
    static final String CLIENT_HOST = "192.168.0.200";

    private final String host;
    private final int port;
    private final boolean server;
    private volatile @Nullable Attachment attachment;
    private volatile @Nullable Listener listener;
    private volatile @Nullable Connection connection;

    private TcpPeer(String host, int port, boolean server) {
        this.host = host;
        this.port = port;
        this.server = server;
    }

    public static TcpPeer server(String host, int port) {
        return new TcpPeer(host, port, true);
    }

    /** A client of a port of the device. It connects when told to, or when it first sends. */
    public static TcpPeer client(int port) {
        return new TcpPeer(CLIENT_HOST, port, false);
    }

    @Override
    public void attach(Attachment to) {
        attachment = to;
        Network network = to.host(host);
        if (server) {
            listener = network.listen(port, this::changed);
        }
    }

    private void changed() {
        drain();
        Listener listening = listener;
        Optional<Connection> next = listening == null || isConnected() ? Optional.empty() : listening.accept();
        if (next.isPresent()) {
            disconnect(connection);
            connection = next.get();
            changed();
        }
    }

    private void drain() {
        Connection open = connection;
        if (open != null && open.available() > 0) {
            byte[] data = new byte[open.available()];
            arrived(Arrays.copyOf(data, open.read(data, 0, data.length)));
        }
    }

    @Override
    public void connect() {
        if (server) {
            throw new IllegalStateException("only a TCP client can connect; a server waits for the device");
        }
        Attachment to = requireNonNull(attachment, "the peer is not attached to a device");
        disconnect(connection);
        connection = to.host(host).connect(new Endpoint(to.device(), port), this::changed);
        if (!isConnected()) {
            throw new IllegalStateException("the device does not listen on TCP port " + port + "; let it run first");
        }
        drain();
    }

    @Override
    public void disconnect() {
        disconnect(connection);
        changed();
    }

    private static void disconnect(@Nullable Connection open) {
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void send(byte[] data) {
        if (!server && connection == null) {
            connect();
        }
        Connection open = connection;
        if (open == null || !isConnected()) {
            throw new IllegalStateException("the device is not connected to it");
        }
        int taken = open.write(data, 0, data.length);
        if (taken < data.length) {
            throw new IllegalStateException("the connection took only " + taken + " of " + data.length
                    + " bytes, since the device is not reading");
        }
    }

    @Override
    public boolean isConnected() {
        Connection open = connection;
        return open != null && open.state() == ByteStream.State.OPEN;
    }
}
