package dev.bcl.hal.barix.audio.coding;

import org.jspecify.annotations.Nullable;

/** Turns the bytes of a stream into sound. */
public interface Decoding {
    /** Takes the next few milliseconds from a queue; null if it does not hold them. */
    float @Nullable [] decode(ByteFifo from);

    /** The sampling rate of what was decoded last. */
    int rate();

    /** Bits a second, judged from a piece of the stream or else from what came before; 0 if unknown. */
    int bitRate(byte[] piece);

    /** Forgets the place in the stream. */
    default void restart() {}
}
