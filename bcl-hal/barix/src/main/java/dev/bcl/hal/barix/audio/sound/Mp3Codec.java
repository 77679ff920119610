package dev.bcl.hal.barix.audio.sound;

/** Makes encoders and decoders for MPEG audio layer III. */
public interface Mp3Codec {
    /**
     * How to encode. {@code emphasis}, {@code original} and {@code copyright} only set bits in each frame's header, and
     * {@code crc} adds a checksum to it.
     */
    record Settings(
            int rate,
            int kilobits,
            boolean mono,
            boolean jointStereo,
            boolean crc,
            boolean reservoir,
            int emphasis,
            boolean original,
            boolean copyright) {}

    /** Encodes one stream. */
    interface Encoder {
        /** The bytes that are ready after these samples; they need not end with a frame. */
        byte[] encode(float[] samples);
    }

    /** Decodes one stream. */
    interface Decoder {
        /** The samples of one whole frame; silence if it is damaged. */
        float[] decode(Mp3Header header, byte[] frame);
    }

    Encoder encoder(Settings settings);

    Decoder decoder();
}
