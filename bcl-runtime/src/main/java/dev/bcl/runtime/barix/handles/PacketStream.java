package dev.bcl.runtime.barix.handles;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A stream of packets, which LINK can forward without the program seeing them. */
public interface PacketStream extends Stream {
    /** Offers each incoming packet to {@code taker} first; the program gets those that it refuses. Null removes it. */
    void divert(@Nullable Predicate<byte[]> taker);

    /** Offers the packets that have come since the last call. */
    void collect();
}
