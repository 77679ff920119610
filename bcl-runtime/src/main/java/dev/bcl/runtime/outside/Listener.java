package dev.bcl.runtime.outside;

import java.util.Optional;

/** A listening TCP port. Clients wait in a bounded backlog until they are accepted. */
public interface Listener extends AutoCloseable {
    /** The next waiting client. Its connection reports to the listener's callback. */
    Optional<Connection> accept();

    /** Frees the port at once and drops waiting clients. Accepted connections stay open. */
    @Override
    void close();
}
