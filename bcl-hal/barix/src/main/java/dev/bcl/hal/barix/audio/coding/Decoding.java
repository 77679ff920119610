package dev.bcl.hal.barix.audio.coding;

import org.jspecify.annotations.Nullable;

/** Turns the bytes of a stream into sound. */
public interface Decoding {
    /** Removes the next few milliseconds of data from a queue and decodes them; null if it holds too little. */
    float @Nullable [] decode(ByteFifo from);

    /** The sampling rate of what was decoded last. */
    int rate();

    /** Bits per second, as found in a chunk of the stream, or else the last known value; 0 if unknown. */
    int bitRate(byte[] chunk);

    /** Drops the frame synchronisation, after the queue has been cleared. */
    default void restart() {}
}
