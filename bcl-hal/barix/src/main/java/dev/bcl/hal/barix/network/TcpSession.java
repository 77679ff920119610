package dev.bcl.hal.barix.network;

import dev.bcl.runtime.barix.handles.Duplex;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.strings.Buffer;

/** One TCP connection, and whether a program should still count it as connected. */
final class TcpSession {
    /**
     * Unconfirmed: a peer that has left counts as connected while the program goes on reading what it sent. Programs
     * read only while CONNECTED is true, and would lose the last bytes otherwise.
     */
    private static final long GRACE = Machine.SECOND;

    private static final long NOT_BEGUN = -1;

    final Connection connection;
    final Duplex line;
    private final Machine machine;
    private long graceEnd = NOT_BEGUN;
    private boolean over;

    TcpSession(Machine machine, Edition edition, Connection connection) {
        this.machine = machine;
        this.connection = connection;
        this.line = new Duplex(machine, edition, connection);
    }

    boolean alive() {
        ByteStream.State state = connection.state();
        if (state != ByteStream.State.CLOSED) {
            return state == ByteStream.State.OPEN;
        }
        if (!over) {
            if (graceEnd == NOT_BEGUN) {
                graceEnd = machine.now() + GRACE;
            }
            over = line.unread() == 0 || machine.now() >= graceEnd;
        }
        return !over;
    }

    int read(Buffer into, int mode, String pattern) {
        int count = line.intake().read(into, mode, pattern);
        if (count > 0) {
            graceEnd = NOT_BEGUN;
        }
        return count;
    }
}
