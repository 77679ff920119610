package dev.bcl.hal.barix.audio.coding;

import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.hal.barix.audio.sound.Mp3Header;
import dev.bcl.hal.barix.audio.sound.SoundOutput;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Finds the frames in an MP3 stream, skipping ID3 tags and damaged data, and has the codec decode them. */
final class Mp3Decoding implements Decoding {
    private static final int ID3 = 0x494433;
    private static final int ID3_HEADER = 10;

    private final Mp3Codec.Decoder decoder;

    /** The last frame's header, while the frames follow each other without a gap. */
    private @Nullable Mp3Header locked;

    private int rate = SoundOutput.RATE;
    private int bitRate;
    private int toSkip;

    Mp3Decoding(Mp3Codec.Decoder decoder) {
        this.decoder = decoder;
    }

    @Override
    public float @Nullable [] decode(ByteFifo from) {
        while (true) {
            int skipped = Math.min(toSkip, from.size());
            from.skip(skipped);
            toSkip -= skipped;
            if (from.size() < ID3_HEADER) {
                return null;
            }
            Mp3Header header = Mp3Header.of(from.word(0));
            if (header != null) {
                // Other data can look like a header, so the first frame of a run must be followed by a second.
                boolean trusted = header.matches(locked);
                if (from.size() < header.length() + (trusted ? 0 : Mp3Header.SIZE)) {
                    return null;
                }
                if (trusted || header.matches(Mp3Header.of(from.word(header.length())))) {
                    locked = header;
                    rate = header.rate();
                    bitRate = 1000 * header.kilobits();
                    return decoder.decode(header, from.take(header.length()));
                }
            }
            locked = null;
            toSkip = Math.max(1, tagLength(from));
        }
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int bitRate(byte[] chunk) {
        ByteBuffer bytes = ByteBuffer.wrap(chunk);
        int last = chunk.length - Mp3Header.SIZE;
        for (int at = 0; at <= last; at++) {
            Mp3Header header = Mp3Header.of(bytes.getInt(at));
            if (header != null) {
                int next = at + header.length();
                if (next > last ? at == 0 : header.matches(Mp3Header.of(bytes.getInt(next)))) {
                    bitRate = 1000 * header.kilobits();
                    break;
                }
            }
        }
        return bitRate;
    }

    @Override
    public void restart() {
        locked = null;
        toSkip = 0;
    }

    /**
     * The size of the ID3v2 tag at the head of the queue, or 0 if there is none. The tag stores it as four 7-bit bytes.
     */
    private static int tagLength(ByteFifo from) {
        int size = from.word(6);
        int version = from.word(0) & 0xFF;
        if (from.word(0) >>> 8 != ID3 || version < 2 || version > 4 || (size & 0x8080_8080) != 0) {
            return 0;
        }
        return ID3_HEADER + ((size >> 24) << 21 | (size >> 16 & 0x7F) << 14 | (size >> 8 & 0x7F) << 7 | (size & 0x7F));
    }
}
