package dev.bcl.hal.barix.audio.sound;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Converts a stream to another sampling rate with a windowed sinc filter, the same on every host. */
public final class Resampler {
    /** Zero crossings on each side of the filter's middle. */
    private static final int CROSSINGS = 12;

    /** The share of the lower rate's band that passes. */
    private static final double PASSBAND = 0.94;

    private final int step;
    private final int phases;
    private final int taps;
    private final double cutoff;
    private final float[] @Nullable [] kernels;

    /** The input that is not used up, which starts with as many frames as the filter has taps. */
    private float[] input;

    private int held;
    private long phase;

    /** How many of the last input samples are 0. */
    private long trailingZeros;

    public Resampler(int from, int to) {
        int common = BigInteger.valueOf(from).gcd(BigInteger.valueOf(to)).intValue();
        step = from / common;
        phases = to / common;
        cutoff = PASSBAND * Math.min(1, (double) to / from);
        taps = from == to ? 0 : 2 * (int) Math.ceil(CROSSINGS / cutoff);
        kernels = new float[phases][];
        input = new float[2 * taps];
        held = taps;
        trailingZeros = input.length;
    }

    /** How many more frames must be put in before this many can be taken. */
    public int needs(int frames) {
        return Math.max(0, (int) ((phase + (long) frames * step) / phases) + taps - held);
    }

    /** Puts in a range of frames. */
    public void put(float[] samples, int first, int frames) {
        if (2 * (held + frames) > input.length) {
            input = Arrays.copyOf(input, 4 * (held + frames));
        }
        System.arraycopy(samples, 2 * first, input, 2 * held, 2 * frames);
        held += frames;
        int zeros = 0;
        while (zeros < 2 * frames && input[2 * held - 1 - zeros] == 0) {
            zeros++;
        }
        trailingZeros = zeros == 2 * frames ? trailingZeros + zeros : zeros;
    }

    /** Takes frames, filling up with silence what has not been put in. */
    public float[] take(int frames) {
        int missing = needs(frames);
        put(new float[2 * missing], 0, missing);
        float[] output = new float[2 * frames];
        if (taps == 0) {
            System.arraycopy(input, 0, output, 0, output.length);
        } else if (trailingZeros < 2L * held) {
            filter(output);
        }
        phase += (long) frames * step;
        int used = (int) (phase / phases);
        phase %= phases;
        held -= used;
        System.arraycopy(input, 2 * used, input, 0, 2 * held);
        return output;
    }

    private void filter(float[] output) {
        long position = phase;
        for (int out = 0; out < output.length; out += 2, position += step) {
            float[] kernel = kernel((int) (position % phases));
            int start = 2 * (int) (position / phases);
            float left = 0;
            float right = 0;
            for (int tap = 0; tap < kernel.length; tap++) {
                left += kernel[tap] * input[start + 2 * tap];
                right += kernel[tap] * input[start + 2 * tap + 1];
            }
            output[out] = left;
            output[out + 1] = right;
        }
    }

    private float[] kernel(int index) {
        float[] kernel = kernels[index];
        if (kernel == null) {
            kernel = new float[taps];
            for (int tap = 0; tap < taps; tap++) {
                double angle = Math.PI * (tap + 1 - taps / 2.0 - (double) index / phases);
                double sinc = angle == 0 ? cutoff : StrictMath.sin(cutoff * angle) / angle;
                double blackman =
                        0.42 + 0.5 * StrictMath.cos(2 * angle / taps) + 0.08 * StrictMath.cos(4 * angle / taps);
                kernel[tap] = (float) (sinc * blackman);
            }
            kernels[index] = kernel;
        }
        return kernel;
    }
}
