package dev.bcl.hal.barix.audio.analog;

import dev.bcl.hal.barix.audio.sound.SoundOutput;

/** A first-order shelving filter: it boosts or cuts everything below a frequency (bass) or above it (treble). */
final class ShelvingFilter {
    private final boolean low;
    private final double[] states = new double[2];

    ShelvingFilter(boolean low) {
        this.low = low;
    }

    void apply(float[] samples, int frequency, double gain) {
        if (gain == 1) {
            return;
        }
        double warped = StrictMath.tan(Math.PI * frequency / SoundOutput.RATE);
        double share = warped / (1 + warped);
        for (int i = 0; i < samples.length; i++) {
            double change = share * (samples[i] - states[i & 1]);
            double below = states[i & 1] + change;
            states[i & 1] = below + change;
            samples[i] += (float) ((gain - 1) * (low ? below : samples[i] - below));
        }
    }
}
