package dev.bcl.hal.io.services;

import java.nio.ByteBuffer;

/** The protocol on one TCP connection. */
public interface Session {
    /**
     * Takes what it can use from the start of the received bytes. It is called again as long as it takes any. The rest
     * comes again with more behind it, so a session must refuse what exceeds {@link Client#MAX_INPUT}.
     */
    void receive(ByteBuffer input);

    /** Whether an answer is still to come. A client that has finished sending is then kept. */
    default boolean busy() {
        return false;
    }

    /** The client is no longer {@link Client#congested}. */
    default void drained() {}

    /** The connection is gone. */
    default void closed() {}
}
