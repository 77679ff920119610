package dev.bcl.hal.io.network.host;

import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A listening TCP port of the host. */
final class HostListener implements Listener, SelectorLoop.Socket {
    private static final int BACKLOG = 50;
    private static final int SERVER_BACKLOG = 512;
    private static final int RETRY_MILLIS = 100;

    private final SelectorLoop loop;
    private final Runnable onChange;
    private final boolean answers;
    private final Queue<HostConnection> waiting = new ConcurrentLinkedQueue<>();
    private @Nullable SelectionKey key;

    HostListener(SelectorLoop loop, Runnable onChange, boolean answers) {
        this.answers = answers;
        this.loop = loop;
        this.onChange = onChange;
    }

    synchronized void listen(Ipv4 address, int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.INET);
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
            channel.bind(Addresses.socket(address, port), answers ? SERVER_BACKLOG : BACKLOG);
            key = loop.register(channel, SelectionKey.OP_ACCEPT, this);
        } catch (IOException e) {
            SelectorLoop.closeQuietly(channel);
            throw e;
        }
    }

    @Override
    public void ready(SelectionKey readyKey, ByteBuffer scratch) {
        synchronized (this) {
            if (key == null) {
                return;
            }
            try {
                SocketChannel client = ((ServerSocketChannel) readyKey.channel()).accept();
                if (client == null) {
                    return;
                }
                HostConnection connection =
                        new HostConnection(loop, Addresses.endpoint(client.getRemoteAddress()), onChange, answers);
                connection.adopt(client);
                waiting.add(connection);
                awaitClients();
            } catch (IOException e) {
                // Out of descriptors, the port stays ready, and trying again at once would spin.
                loop.await(readyKey, 0);
                loop.expireIn(this, RETRY_MILLIS);
                return;
            }
        }
        SelectorLoop.tell(onChange);
    }

    @Override
    public void expired() {
        awaitClients();
    }

    private synchronized void awaitClients() {
        if (key != null) {
            loop.await(key, waiting.size() < BACKLOG ? SelectionKey.OP_ACCEPT : 0);
        }
    }

    @Override
    public Optional<Connection> accept() {
        HostConnection client = waiting.poll();
        if (client == null) {
            return Optional.empty();
        }
        awaitClients();
        return Optional.of(client);
    }

    @Override
    public synchronized void close() {
        if (key == null) {
            return;
        }
        SelectorLoop.closeQuietly(key.channel());
        key = null;
        for (HostConnection client = waiting.poll(); client != null; client = waiting.poll()) {
            client.abort();
        }
        loop.freePorts();
        loop.forget(this);
    }
}
