package dev.bcl.hal.barix.audio.coding;

import java.util.List;

/** Turns sound into the frames of a stream. */
public interface Encoding {
    /** Takes samples, and gives the frames that are complete. */
    List<byte[]> encode(float[] samples);

    /** How many samples of each channel a frame holds. */
    int frameSamples();

    /** Bits a second. */
    int bitRate();

    /** Drops an incomplete frame, where the format allows it. */
    default void flush() {}
}
