package dev.bcl.runtime.outside;

import dev.bcl.runtime.state.State;

/** A TCP connection. */
public interface Connection extends ByteStream {
    Endpoint remote();

    /** Whether the other side will send nothing more. */
    default boolean ended() {
        return state() == State.CLOSED;
    }
}
