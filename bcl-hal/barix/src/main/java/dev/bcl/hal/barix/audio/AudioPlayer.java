package dev.bcl.hal.barix.audio;

import dev.bcl.hal.barix.audio.analog.Jacks;
import dev.bcl.hal.barix.audio.coding.AudioMode;
import dev.bcl.hal.barix.audio.coding.ByteFifo;
import dev.bcl.hal.barix.audio.coding.Decoding;
import dev.bcl.hal.barix.audio.sound.Resampler;
import dev.bcl.hal.barix.audio.sound.SoundOutput;
import dev.bcl.runtime.machine.Machine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The decoding half of an audio handle: its buffer, the start of playback, and the statistics for {@link AudioStatus}.
 */
final class AudioPlayer {
    /** Unconfirmed: the size of the buffer, and the share of it at which playback starts whatever the delay. */
    static final int CAPACITY = 65_536;

    static final int MAX_DELAY = CAPACITY * 3 / 4;

    private static final int BLOCKS_PER_READING = 10;
    private static final int READINGS_IN_MEAN = 50;
    private static final int BIT_RATE_PROBE_BYTES = 4096;
    private static final float[] NOTHING = {};

    final JitterBuffer jitter;
    int zeroCount;

    private final AudioMode mode;
    private final Decoding decoding;
    private final ByteFifo fifo = new ByteFifo();
    private final int[] recentBytes = new int[READINGS_IN_MEAN];
    private final int[] recentMillis = new int[READINGS_IN_MEAN];
    private Resampler resampler = new Resampler(SoundOutput.RATE, SoundOutput.RATE);
    private int rate = SoundOutput.RATE;
    private float[] chunk = NOTHING;
    private int used;
    private int bitRate;
    private int bareFrames;
    private boolean started;
    private boolean starved = true;
    private boolean ranEmpty;
    private long blocks;

    AudioPlayer(AudioMode mode, Decoding decoding) {
        this.mode = mode;
        this.decoding = decoding;
        jitter = new JitterBuffer(mode.delay() * Machine.MILLISECOND, mode.clockRate());
        bitRate = decoding.bitRate(new byte[0]);
    }

    /** The bytes that wait to be played. */
    int level() {
        return fifo.size() + jitter.bytes();
    }

    int free() {
        return Math.max(0, CAPACITY - level());
    }

    int millis() {
        return (int) (jitter.level() / Machine.MILLISECOND);
    }

    int meanLevel() {
        return mean(recentBytes);
    }

    int meanMillis() {
        return mean(recentMillis);
    }

    int bitRate() {
        return bitRate;
    }

    boolean playing() {
        return mode.rtp() ? jitter.playing() : started;
    }

    /** Whether the last block had an underrun, and no data has arrived since. */
    boolean starved() {
        return starved;
    }

    /** Buffers as much raw data as fits, and returns the number of bytes taken. */
    int put(byte[] data, int offset, int count) {
        int taken = Math.min(count, free());
        fifo.put(data, offset, taken);
        starved &= taken == 0;
        if (!started && taken > 0) {
            bitRate = decoding.bitRate(fifo.peek(BIT_RATE_PROBE_BYTES));
            long inTime = bitRate == 0 && mode.delay() > 0 ? MAX_DELAY : (long) mode.delay() * bitRate / 8000;
            started = !mode.delayed() || level() >= Math.min(mode.delayInBytes() ? mode.delay() : inTime, MAX_DELAY);
        }
        return taken;
    }

    /** The frame in a packet; null if it is not of the kind that the handle is open for. */
    @Nullable
    RtpPacket unpack(byte[] packet) {
        if (!mode.headers()) {
            return new RtpPacket(mode.payloadType(), bareFrames++ & 0xFFFF, 0, 0, 0, packet);
        }
        RtpPacket frame = RtpPacket.parse(packet);
        return frame != null && frame.type() == mode.payloadType() ? frame : null;
    }

    /** Adds a frame to the jitter buffer. Returns false if it does not belong to the stream that is being played. */
    boolean offer(RtpPacket frame, long now) {
        bitRate = decoding.bitRate(frame.payload());
        long duration = bitRate == 0 ? AudioMedium.TICK : 8 * Machine.SECOND * frame.payload().length / bitRate;
        starved = false;
        return jitter.offer(frame, duration, now);
    }

    /** Plays what is there without waiting for the delay, because no more is to come. */
    void startNow(long now) {
        started |= fifo.size() > 0;
        jitter.startIfDue(now, true);
    }

    void flush() {
        fifo.clear();
        jitter.clear();
        decoding.restart();
        chunk = NOTHING;
        used = 0;
        started = false;
        starved = true;
    }

    /** The next block of sound. */
    float[] play(long now) {
        jitter.startIfDue(now, false);
        if (playing()) {
            starved = !fill(now);
            started &= !(starved && mode.rebuffers());
        }
        ranEmpty |= playing() ? starved : starved || level() == 0;
        if (++blocks % BLOCKS_PER_READING == 0) {
            int slot = (int) ((blocks / BLOCKS_PER_READING - 1) % READINGS_IN_MEAN);
            recentBytes[slot] = level();
            recentMillis[slot] = millis();
            zeroCount += ranEmpty ? 1 : 0;
            ranEmpty = false;
        }
        return resampler.take(Jacks.BLOCK);
    }

    /** Gives the resampler what it needs for a block, and says whether there was enough. */
    private boolean fill(long now) {
        while (resampler.needs(Jacks.BLOCK) > 0) {
            if (2 * used == chunk.length && !decode(now)) {
                return false;
            }
            int frames = Math.min(resampler.needs(Jacks.BLOCK), chunk.length / 2 - used);
            resampler.put(chunk, used, frames);
            used += frames;
        }
        return true;
    }

    private boolean decode(long now) {
        float[] decoded = decoding.decode(fifo);
        while (decoded == null) {
            byte[] payload = jitter.take(now);
            if (payload == null) {
                return false;
            }
            if (!mode.mp3()) {
                // The odd byte of a cut packet would shift every later sample.
                fifo.clear();
            }
            fifo.put(payload, 0, payload.length);
            decoded = decoding.decode(fifo);
        }
        chunk = decoded;
        used = 0;
        bitRate = decoding.bitRate(new byte[0]);
        if (decoding.rate() != rate) {
            rate = decoding.rate();
            resampler = new Resampler(rate, SoundOutput.RATE);
        }
        return true;
    }

    private int mean(int[] recent) {
        return Arrays.stream(recent).sum() / (int) Math.max(1, Math.min(blocks / BLOCKS_PER_READING, recent.length));
    }
}
