package dev.bcl.hal.io.services;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One connection to a {@link TcpServer}. It is used only in the server's reactor. */
public final class Client {
    /** The most bytes that wait for a session to take them. */
    static final int MAX_INPUT = 32 << 10;

    /** With this much unsent, no further request is taken. */
    private static final int CONGESTION = 64 << 10;

    private static final long SEND_TIMEOUT = 30 * Reactor.SECOND;

    private final Connection connection;
    private final Reactor reactor;
    private final Runnable attention;
    private final ByteBuffer input = ByteBuffer.allocate(MAX_INPUT).flip();
    private final Deque<ByteBuffer> output = new ArrayDeque<>();
    private long unsent;
    private long lastSent;
    private long lastHeard;
    private long deadline;
    private @Nullable Runnable overdue;
    private boolean finishing;
    private boolean dropped;
    private boolean wasCongested;

    Client(Connection connection, Reactor reactor, Runnable attention) {
        this.connection = connection;
        this.reactor = reactor;
        this.attention = attention;
        lastHeard = reactor.now();
    }

    public Endpoint remote() {
        return connection.remote();
    }

    /** Whether what is sent can still arrive. */
    public boolean isOpen() {
        return !finishing && connection.state() == ByteStream.State.OPEN;
    }

    /** Whether the client takes its answers too slowly. What is sent unasked should then be left out. */
    public boolean congested() {
        return unsent >= CONGESTION;
    }

    /** Sends bytes, which must not be changed afterwards. A client that takes none for 30 s is dropped. */
    public void send(byte[] data) {
        if (!isOpen()) {
            return;
        }
        lastSent = output.isEmpty() ? reactor.now() : lastSent;
        output.add(ByteBuffer.wrap(data));
        unsent += data.length;
        flush();
        wasCongested |= congested();
        if (!output.isEmpty()) {
            attention.run();
        }
    }

    /** Closes the connection once all has been sent. */
    public void finish() {
        finishing = true;
        overdue = null;
        flush();
        attention.run();
    }

    /** Closes the connection now. */
    public void drop() {
        finishing = true;
        dropped = true;
        output.clear();
        connection.close();
        attention.run();
    }

    /** Has an action run after some nanoseconds, give or take a second, in place of any that was set before. */
    public void limit(long nanos, Runnable action) {
        deadline = reactor.now() + nanos;
        overdue = action;
        attention.run();
    }

    /** As {@link #limit}, unless such an action is set already. */
    public void limitOnce(long nanos, Runnable action) {
        if (overdue == null) {
            limit(nanos, action);
        }
    }

    public void liftLimit() {
        overdue = null;
    }

    /** Moves data both ways. */
    void serve(Session session) {
        flush();
        if (wasCongested && !congested()) {
            wasCongested = false;
            session.drained();
        }
        boolean ended = connection.ended();
        if (!finishing && !congested()) {
            fill();
            int before = -1;
            while (input.hasRemaining() && input.position() != before && !finishing && !congested()) {
                before = input.position();
                session.receive(input);
            }
        }
        if (finishing || congested()) {
            return;
        }
        if (connection.available() > 0 && input.remaining() < MAX_INPUT) {
            attention.run();
        } else if (ended && connection.available() == 0 && !session.busy()) {
            finish();
        }
    }

    private void fill() {
        if (connection.available() > 0) {
            input.compact();
            int count = connection.read(input.array(), input.position(), input.remaining());
            input.position(input.position() + count).flip();
            lastHeard = reactor.now();
        }
    }

    private void flush() {
        for (ByteBuffer first = output.peek(); first != null; first = output.peek()) {
            int count = connection.write(first.array(), first.arrayOffset() + first.position(), first.remaining());
            first.position(first.position() + count);
            unsent -= count;
            if (!first.hasRemaining()) {
                output.remove();
            } else if (count == 0) {
                return;
            }
            lastSent = reactor.now();
        }
        if (finishing) {
            connection.close();
        }
    }

    void checkLimits() {
        Runnable action = overdue;
        if (!output.isEmpty() && reactor.now() - lastSent >= SEND_TIMEOUT) {
            drop();
        } else if (action != null && reactor.now() - deadline >= 0) {
            overdue = null;
            action.run();
        }
    }

    boolean limited() {
        return overdue != null || !output.isEmpty();
    }

    boolean gone() {
        return dropped
                || (connection.state() == ByteStream.State.CLOSED
                        && (finishing || congested() || connection.available() == 0));
    }

    long lastHeard() {
        return lastHeard;
    }
}
