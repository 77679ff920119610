package dev.bcl.hal.io.network.host;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.state.State;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** A TCP connection of the host. Its socket outlives {@link #close} until the peer has all that was accepted. */
final class HostConnection implements Connection, SelectorLoop.Socket {
    private static final int LINGER_MILLIS = 10_000;

    private final SelectorLoop loop;
    private final Endpoint remote;
    private final Runnable onChange;

    /** Whether it stays open for writing when the peer has finished sending. */
    private final boolean answers;

    private final ByteQueue received = new ByteQueue();
    private final ByteQueue unsent = new ByteQueue();
    private volatile State state = State.CONNECTING;
    private @Nullable SelectionKey key;
    private boolean wrote;
    private volatile boolean peerDone;

    HostConnection(SelectorLoop loop, Endpoint remote, Runnable onChange, boolean answers) {
        this.answers = answers;
        this.loop = loop;
        this.remote = remote;
        this.onChange = onChange;
    }

    /** Calls the remote end. */
    void connect() {
        try {
            if (Addresses.isCallable(remote)) {
                adopt(SocketChannel.open(StandardProtocolFamily.INET));
            } else {
                abort();
            }
        } catch (IOException e) {
            abort();
        }
        if (state != State.CONNECTING) {
            onChange.run();
        }
    }

    /** Takes over a channel, and connects it unless it is an accepted one. */
    synchronized void adopt(SocketChannel channel) throws IOException {
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.configureBlocking(false);
            boolean open = channel.isConnected() || channel.connect(Addresses.socket(remote.address(), remote.port()));
            key = loop.register(channel, open ? SelectionKey.OP_READ : SelectionKey.OP_CONNECT, this);
            state = open ? State.OPEN : State.CONNECTING;
        } catch (IOException e) {
            SelectorLoop.closeQuietly(channel);
            throw e;
        }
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
    public boolean ended() {
        return peerDone || state == State.CLOSED;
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
        synchronized (this) {
            int taken = received.take(into, offset, count);
            awaitNext();
            return taken;
        }
    }

    @Override
    public int write(byte[] from, int offset, int count) {
        int accepted;
        synchronized (this) {
            if (state != State.OPEN) {
                return 0;
            }
            boolean stalled = unsent.size() > 0;
            accepted = unsent.put(from, offset, count);
            wrote |= accepted > 0;
            if (!stalled) {
                send(ByteBuffer.allocate(accepted));
            }
            if (state == State.OPEN) {
                return accepted;
            }
        }
        onChange.run();
        return accepted;
    }

    @Override
    public boolean flushed() {
        return unsent.size() == 0;
    }

    @Override
    public boolean sending() {
        return !flushed();
    }

    @Override
    public void ready(SelectionKey readyKey, ByteBuffer scratch) {
        synchronized (this) {
            if (key == null) {
                return;
            }
            SocketChannel channel = (SocketChannel) readyKey.channel();
            try {
                if (state == State.CONNECTING) {
                    if (!channel.finishConnect()) {
                        return;
                    }
                    state = State.OPEN;
                }
                receive(channel, scratch);
                send(scratch);
            } catch (IOException e) {
                abort();
            }
        }
        SelectorLoop.tell(onChange);
    }

    private void receive(SocketChannel channel, ByteBuffer scratch) throws IOException {
        boolean wanted = state == State.OPEN;
        int count = channel.read(scratch.clear().limit(wanted ? received.room() : scratch.capacity()));
        if (count < 0) {
            peerDone = true;
            if (!answers) {
                state = State.CLOSED;
                loop.expireIn(this, LINGER_MILLIS);
            }
        } else if (wanted) {
            received.put(scratch.array(), scratch.arrayOffset(), count);
        }
    }

    /** Hands on what the operating system will take, and ends the socket once nothing is left to do. */
    private void send(ByteBuffer scratch) {
        if (key == null) {
            return;
        }
        SocketChannel channel = (SocketChannel) key.channel();
        try {
            if (unsent.size() > 0) {
                unsent.copyTo(scratch.clear());
                unsent.drop(channel.write(scratch.flip()));
            }
            if (state == State.CLOSED && unsent.size() == 0) {
                if (peerDone || !wrote) {
                    abort();
                } else {
                    channel.shutdownOutput();
                }
            }
            awaitNext();
        } catch (IOException e) {
            abort();
        }
    }

    private void awaitNext() {
        if (key != null && state != State.CONNECTING) {
            boolean reads = !peerDone && (state == State.CLOSED || received.room() > 0);
            loop.await(key, (reads ? SelectionKey.OP_READ : 0) | (unsent.size() > 0 ? SelectionKey.OP_WRITE : 0));
        }
    }

    @Override
    public synchronized void close() {
        if (state == State.CONNECTING) {
            abort();
        } else if (state == State.OPEN) {
            state = State.CLOSED;
            loop.expireIn(this, LINGER_MILLIS);
            send(ByteBuffer.allocate(unsent.size()));
        }
    }

    @Override
    public void expired() {
        abort();
        SelectorLoop.tell(onChange);
    }

    @Override
    public synchronized void abort() {
        if (key != null) {
            SocketChannel channel = (SocketChannel) key.channel();
            key = null;
            if (state == State.OPEN) {
                readRemaining(channel);
            }
            SelectorLoop.closeQuietly(channel);
            loop.forget(this);
        }
        unsent.clear();
        state = State.CLOSED;
    }

    /** A peer that answers and hangs up can fail a write while its answer is still unread. */
    private void readRemaining(SocketChannel channel) {
        ByteBuffer last = ByteBuffer.allocate(received.room());
        try {
            received.put(last.array(), 0, Math.max(0, channel.read(last)));
        } catch (IOException e) {
            // The connection was reset, which discards its unread bytes.
        }
    }
}
