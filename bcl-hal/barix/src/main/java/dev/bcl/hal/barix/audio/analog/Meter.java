package dev.bcl.hal.barix.audio.analog;

import dev.bcl.hal.barix.audio.sound.SoundOutput;
import java.util.Arrays;

/** Measures the peaks and the pitch of a signal. Unconfirmed: a peak is held for 100 ms. */
public final class Meter {
    private static final int BLOCKS = 10;
    private static final int FULL_SCALE = Short.MAX_VALUE;
    private static final int SILENCE = -96;

    /** How far below zero the signal must go before it counts as crossing again. */
    private static final int NOISE = 16;

    private final int[][] peaks = new int[2][BLOCKS];

    /** For each block: how often the left channel rose through zero, and the frames of the first and last time. */
    private final int[] crossings = new int[BLOCKS];

    private final double[] firstCrossings = new double[BLOCKS];
    private final double[] lastCrossings = new double[BLOCKS];
    private int block;
    private long frame;
    private float previous;
    private boolean armed;

    /** A peak as whole decibels below full scale. */
    public static int decibels(int peak) {
        return peak == 0 ? SILENCE : (int) Math.round(20 * StrictMath.log10((double) peak / FULL_SCALE));
    }

    /** The peak of the left (0) or right (1) channel, up to 32767. */
    public int peak(int channel) {
        int peak = 0;
        for (int value : peaks[channel]) {
            peak = Math.max(peak, value);
        }
        return peak;
    }

    /** The frequency of a plain tone on the left channel, in hertz; 0 for silence. */
    int pitch() {
        int count = 0;
        double first = Double.MAX_VALUE;
        double last = 0;
        for (int i = 0; i < BLOCKS; i++) {
            if (crossings[i] > 0) {
                count += crossings[i];
                first = Math.min(first, firstCrossings[i]);
                last = Math.max(last, lastCrossings[i]);
            }
        }
        return count < 2 ? 0 : (int) Math.round((count - 1.0) * SoundOutput.RATE / (last - first));
    }

    /** Clips a block to the converter's range, and measures it. */
    void clipAndMeasure(float[] samples) {
        block = (block + 1) % BLOCKS;
        peaks[0][block] = 0;
        peaks[1][block] = 0;
        crossings[block] = 0;
        for (int i = 0; i < samples.length; i++) {
            int size = (int) (Math.abs(samples[i]) + 0.5f);
            if (size > FULL_SCALE) {
                size = FULL_SCALE;
                samples[i] = Math.max(Short.MIN_VALUE, Math.min(samples[i], FULL_SCALE));
            }
            peaks[i & 1][block] = Math.max(peaks[i & 1][block], size);
        }
        for (int i = 0; i < samples.length; i += 2, frame++) {
            if (armed && samples[i] >= 0) {
                armed = false;
                lastCrossings[block] = frame - (double) samples[i] / (samples[i] - previous);
                firstCrossings[block] = crossings[block]++ == 0 ? lastCrossings[block] : firstCrossings[block];
            }
            armed |= samples[i] < -NOISE;
            previous = samples[i];
        }
    }

    void clear() {
        Arrays.fill(peaks[0], 0);
        Arrays.fill(peaks[1], 0);
        Arrays.fill(crossings, 0);
    }
}
