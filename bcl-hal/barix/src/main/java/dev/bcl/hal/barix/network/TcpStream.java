package dev.bcl.hal.barix.network;

import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.strings.Buffer;
import org.jspecify.annotations.Nullable;

/** A TCP handle: one outgoing connection, or a listener that serves one client after another. */
final class TcpStream implements Stream {
    private static final int MEDIA_TYPE = 6;

    private final Machine machine;
    private final Edition edition;
    private final Runnable onClose;
    private final @Nullable SharedListener listener;
    private @Nullable TcpSession session;

    /** The session for which CONNECTED was last true. */
    private @Nullable TcpSession reported;

    TcpStream(Machine machine, Edition edition, SharedListener listener, Runnable onClose) {
        this.machine = machine;
        this.edition = edition;
        this.onClose = onClose;
        this.listener = listener;
    }

    TcpStream(Machine machine, Edition edition, Connection connection, Runnable onClose) {
        this.machine = machine;
        this.edition = edition;
        this.onClose = onClose;
        this.listener = null;
        this.session = new TcpSession(machine, edition, connection);
    }

    @Override
    public int mediaType() {
        return MEDIA_TYPE;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        TcpSession current = current();
        if (current != null) {
            return current.read(into, mode, pattern);
        }
        return pattern.isEmpty() ? StreamReader.nothing(into, mode) : StreamReader.patternMissed(edition);
    }

    @Override
    public int write(Buffer data, int length) {
        TcpSession current = current();
        if (current == null) {
            return 0;
        }
        return length < 0 ? current.line.offer(data, length) : current.line.write(data, length);
    }

    @Override
    public boolean connected() {
        // Between two clients the answer is false once, so that a program sees each of them come and go.
        TcpSession current = reported == null ? current() : session;
        boolean connected = current != null && current.alive() && (reported == null || reported == current);
        reported = connected ? current : null;
        return connected;
    }

    @Override
    public int size() {
        TcpSession current = current();
        return current == null ? 0 : current.line.unread();
    }

    @Override
    public @Nullable Endpoint remote() {
        TcpSession current = session == null ? current() : session;
        return current == null ? null : current.connection.remote();
    }

    @Override
    public void finish(long deadline) {
        if (session != null) {
            session.line.flush(deadline);
        }
    }

    @Override
    public void close() {
        // Close the listening port first. Otherwise a peer that reconnects at once lands in a backlog that is about to
        // be dropped.
        onClose.run();
        if (session != null) {
            session.line.close();
        }
    }

    /** The current session. If its client is gone, a listening handle first accepts the next one. */
    private @Nullable TcpSession current() {
        if (listener != null && (session == null || !session.alive())) {
            Connection client = listener.accept();
            if (client != null) {
                if (session != null) {
                    session.line.close();
                }
                session = new TcpSession(machine, edition, client);
                machine.progressed();
            }
        }
        return session;
    }
}
