package dev.bcl.hal.barix.audio;

import dev.bcl.hal.barix.audio.analog.Jacks;
import dev.bcl.hal.barix.audio.coding.AudioMode;
import dev.bcl.hal.barix.audio.coding.ByteFifo;
import dev.bcl.hal.barix.audio.coding.Encoding;
import dev.bcl.hal.barix.audio.sound.Resampler;
import dev.bcl.hal.barix.audio.sound.SoundOutput;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The encoding half of an audio handle. Unconfirmed: when its buffer is full, the oldest frames are lost. */
final class AudioRecorder {
    private static final int CAPACITY = 65_536;

    private final AudioMode mode;
    private final Encoding encoding;
    private final int rate;
    private final Resampler resampler;
    private final Queue<byte[]> frames = new ArrayDeque<>();

    /** The unread rest of the frames that a raw READ has started on. */
    private final ByteFifo rawBytes = new ByteFifo();

    private int bytes;
    private long blocks;

    /** The number of the first frame in the queue. */
    private long first;

    AudioRecorder(AudioMode mode, Encoding encoding) {
        this.mode = mode;
        this.encoding = encoding;
        rate = mode.rate();
        resampler = new Resampler(SoundOutput.RATE, rate);
    }

    int bitRate() {
        return encoding.bitRate();
    }

    void capture(float[] block) {
        resampler.put(block, 0, Jacks.BLOCK);
        long before = blocks++ * rate / Jacks.BLOCKS_A_SECOND;
        int count = (int) (blocks * rate / Jacks.BLOCKS_A_SECOND - before);
        for (byte[] frame : encoding.encode(resampler.take(count))) {
            frames.add(frame);
            bytes += frame.length;
        }
        while (bytes > CAPACITY) {
            remove();
        }
    }

    /** The next frame, with its header if the stream has them; null if none is ready. */
    byte @Nullable [] packet(int contacts) {
        if (frames.isEmpty()) {
            return null;
        }
        long number = first;
        byte[] frame = remove();
        if (!mode.headers()) {
            return frame;
        }
        int timestamp = (int) (number * encoding.frameSamples() * mode.clockRate() / rate);
        return new RtpPacket(mode.payloadType(), (int) number & 0xFFFF, timestamp, mode.ssrc(), contacts, frame)
                .bytes();
    }

    /** Up to {@code max} bytes of the raw stream, or none if there are fewer than {@code min}. */
    byte[] raw(int min, int max) {
        while (rawBytes.size() < max && !frames.isEmpty()) {
            byte[] frame = remove();
            rawBytes.put(frame, 0, frame.length);
        }
        return rawBytes.take(rawBytes.size() < min ? 0 : Math.min(max, rawBytes.size()));
    }

    void flush() {
        while (!frames.isEmpty()) {
            remove();
        }
        rawBytes.clear();
        encoding.flush();
    }

    private byte[] remove() {
        byte[] frame = frames.remove();
        bytes -= frame.length;
        first++;
        return frame;
    }
}
