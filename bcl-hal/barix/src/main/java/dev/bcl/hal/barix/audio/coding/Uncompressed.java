package dev.bcl.hal.barix.audio.coding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One direction of a stream of PCM or G.711. A mono stream is the mean of both channels, and plays on both. */
final class Uncompressed implements Decoding, Encoding {
    private static final int MAX_PAYLOAD_BYTES = 1300;
    private static final int USUAL_FRAMES_A_SECOND = 50;
    private static final int CHUNKS_A_SECOND = 200;

    private final SampleFormat format;
    private final int rate;
    private final int channels;
    private final int stride;
    private final byte[] frame;
    private int filled;

    /** For {@code frameSamples}, 0 stands for 20 ms. */
    Uncompressed(SampleFormat format, int rate, int channels, int frameSamples) {
        this.format = format;
        this.rate = rate;
        this.channels = channels;
        stride = channels * format.bytes();
        int wanted = frameSamples > 0 ? frameSamples : rate / USUAL_FRAMES_A_SECOND;
        frame = new byte[Math.min(wanted, MAX_PAYLOAD_BYTES / stride) * stride];
    }

    @Override
    public float @Nullable [] decode(ByteFifo from) {
        int frames = Math.min(from.size() / stride, rate / CHUNKS_A_SECOND);
        if (frames == 0) {
            return null;
        }
        byte[] bytes = from.take(frames * stride);
        float[] samples = new float[2 * frames];
        for (int i = 0; i < frames; i++) {
            samples[2 * i] = format.read(bytes, i * stride);
            samples[2 * i + 1] = format.read(bytes, (i + 1) * stride - format.bytes());
        }
        return samples;
    }

    @Override
    public List<byte[]> encode(float[] samples) {
        List<byte[]> frames = new ArrayList<>();
        for (int i = 0; i < samples.length; i += 2) {
            if (channels == 1) {
                format.write(Math.round((samples[i] + samples[i + 1]) / 2), frame, filled);
            } else {
                format.write(Math.round(samples[i]), frame, filled);
                format.write(Math.round(samples[i + 1]), frame, filled + format.bytes());
            }
            filled += stride;
            if (filled == frame.length) {
                frames.add(frame.clone());
                filled = 0;
            }
        }
        return frames;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int frameSamples() {
        return frame.length / stride;
    }

    @Override
    public int bitRate() {
        return 8 * stride * rate;
    }

    @Override
    public int bitRate(byte[] chunk) {
        return bitRate();
    }

    @Override
    public void flush() {
        filled = 0;
    }
}
