package dev.bcl.hal.barix.audio;

import dev.bcl.runtime.machine.Machine;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts the frames of one RTP stream in order, holds them for a constant delay, and makes up for loss and drift. */
final class JitterBuffer {
    /** Unconfirmed: the jumps in time stamp and sequence that mean a new stream. */
    private static final int JUMP_SECONDS = 2;

    private static final int JUMP_FRAMES = 200;
    private static final long MIN_DELAY = 2 * AudioMedium.TICK;

    int lost;
    int duplicated;
    int dropped;
    int resyncs;

    private final long delay;
    private final int clockRate;
    private final NavigableMap<Long, byte[]> frames = new TreeMap<>();
    private int bytes;

    /** The frame with the highest sequence number; null while there is no stream. */
    private @Nullable RtpPacket newest;

    /** Extended sequence numbers, which do not wrap at 16 bits: of the newest frame, and of the next one to play. */
    private long highest;

    private long next;
    private byte[] previous = {};
    private long frameTime;
    private long firstArrival;
    private long lastArrival;
    private boolean playing;

    /** The {@link #level} that drift correction aims for. The next two fields average the real level over a second. */
    private long target;

    private long levelSum;
    private int levelCount;

    JitterBuffer(long delay, int clockRate) {
        this.delay = delay;
        this.clockRate = clockRate;
    }

    int bytes() {
        return bytes;
    }

    boolean playing() {
        return playing;
    }

    /** The time that it takes to play what is held, with the gaps in it. */
    long level() {
        return frames.isEmpty() ? 0 : (highest + 1 - (playing ? next : frames.firstKey())) * frameTime;
    }

    /**
     * Adds a frame that plays for {@code duration} nanoseconds. Returns false if it comes from another source (SSRC).
     */
    boolean offer(RtpPacket packet, long duration, long now) {
        RtpPacket last = newest;
        if (last != null && packet.ssrc() != last.ssrc()) {
            return false;
        }
        int ahead = last == null ? 0 : (short) (packet.sequence() - last.sequence());
        if (last == null
                || Math.abs(ahead) > JUMP_FRAMES
                || Math.abs((long) (packet.timestamp() - last.timestamp())) > (long) JUMP_SECONDS * clockRate) {
            clear();
            resyncs++;
            lost = 0;
            ahead = 0;
            firstArrival = now;
            frameTime = duration;
            newest = packet;
        }
        long number = highest + ahead;
        if (ahead > 0) {
            highest = number;
            newest = packet;
            frameTime += (duration - frameTime) / 8;
        }
        lastArrival = now;
        if (bytes + packet.payload().length > AudioPlayer.CAPACITY) {
            dropped++;
        } else if ((!playing || number >= next) && frames.putIfAbsent(number, packet.payload()) == null) {
            bytes += packet.payload().length;
        }
        return true;
    }

    /** Starts playback if the delay has elapsed, the buffer is nearly full, or {@code atOnce} is set. */
    void startIfDue(long now, boolean atOnce) {
        long wait = Math.max(delay, Math.max(MIN_DELAY, frameTime));
        if (!playing && !frames.isEmpty() && (atOnce || now - firstArrival >= wait || bytes >= AudioPlayer.MAX_DELAY)) {
            target = bytes >= AudioPlayer.MAX_DELAY ? Math.min(level(), wait + frameTime) : wait + frameTime;
            next = frames.firstKey();
            playing = true;
        }
    }

    /** The next payload; a lost frame repeats the previous one. Null on an underrun, which ends the stream. */
    byte @Nullable [] take(long now) {
        if (!playing) {
            return null;
        }
        if (frames.isEmpty()) {
            clear();
            return null;
        }
        int drift = drift(now);
        if (drift < 0) {
            duplicated++;
            return previous;
        }
        if (drift > 0 && frames.size() > 1) {
            dropped++;
            advance();
        }
        advance();
        return previous;
    }

    void clear() {
        frames.clear();
        bytes = 0;
        newest = null;
        playing = false;
        levelSum = 0;
        levelCount = 0;
    }

    private void advance() {
        byte[] frame = frames.remove(next++);
        if (frame == null) {
            lost++;
        } else {
            bytes -= frame.length;
            previous = frame;
        }
    }

    /**
     * Once a second, compares the mean level with the target. Returns 1 if it is more than a frame too high (drop a
     * frame), -1 if as much too low (repeat a frame), and otherwise 0.
     */
    private int drift(long now) {
        levelSum += level();
        if (++levelCount * frameTime < Machine.SECOND) {
            return 0;
        }
        long excess = levelSum / levelCount - target;
        levelSum = 0;
        levelCount = 0;
        long tolerance = frameTime + AudioMedium.TICK;
        boolean sourceHasStopped = now - lastArrival > 2 * tolerance;
        return excess > tolerance ? 1 : excess < -tolerance && !sourceHasStopped ? -1 : 0;
    }
}
