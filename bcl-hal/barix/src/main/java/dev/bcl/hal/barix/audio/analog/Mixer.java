package dev.bcl.hal.barix.audio.analog;

import java.util.EnumMap;
import java.util.Map;

/**
 * The signal paths from the input to the encoder and from the decoder to the output, with their gains and tone
 * controls.
 */
public final class Mixer {
    private static final int MICROPHONE = 2;
    private static final int FIRST_DIGITAL_SOURCE = 4;
    private static final int BRIDGE = 2;
    private static final int MUTE = -127;
    private static final int FULL_VOLUME = 20;
    private static final double STEP = 1.5;

    public final Meter in = new Meter();
    public final Meter out = new Meter();

    private final Map<AudioParameter, Integer> values = new EnumMap<>(AudioParameter.class);
    private final ShelvingFilter bass = new ShelvingFilter(true);
    private final ShelvingFilter treble = new ShelvingFilter(false);

    static double factor(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }

    public int get(AudioParameter parameter) {
        return values.getOrDefault(parameter, parameter.initial);
    }

    /**
     * Sets a parameter, and returns false if there is none with that index. Unconfirmed: a value out of range is
     * clamped.
     */
    public boolean set(int index, int value) {
        for (AudioParameter parameter : AudioParameter.values()) {
            if (parameter.index == index) {
                values.put(parameter, Math.max(parameter.min, Math.min(value, parameter.max)));
                return true;
            }
        }
        return false;
    }

    /** Returns every parameter to its value at power-on. */
    public void reset() {
        values.clear();
    }

    /** Turns what is at the input into what the encoder gets. */
    void capture(float[] samples) {
        int source = get(AudioParameter.SOURCE);
        if (source < FIRST_DIGITAL_SOURCE) {
            double gain = factor(STEP * get(AudioParameter.AD_GAIN) - 3);
            if (source == MICROPHONE) {
                // Unconfirmed: a microphone is 21 dB weaker than a line, which the lowest gain makes up for.
                gain *= get(AudioParameter.MICROPHONE) == 0 ? 0 : factor(STEP * get(AudioParameter.MIC_GAIN));
            }
            boolean mono = source == MICROPHONE || get(AudioParameter.STEREO_INPUT) == 0;
            for (int i = 0; i < samples.length; i += 2) {
                samples[i] *= (float) gain;
                samples[i + 1] = mono ? samples[i] : samples[i + 1] * (float) gain;
            }
        }
        in.clipAndMeasure(samples);
    }

    /** Turns what the decoder gives into what is at the output. */
    void render(float[] samples, float[] captured) {
        float playback = (get(AudioParameter.MIXER) >> 8) / 64f;
        float monitor = (get(AudioParameter.MIXER) & 0x7F) / 64f;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = playback * samples[i] + monitor * captured[i];
        }
        // Unconfirmed: the decibels in a step of the tone controls and of the loudness.
        int loudness = get(AudioParameter.LOUDNESS);
        bass.apply(
                samples, get(AudioParameter.BASS_FREQUENCY), factor(STEP * get(AudioParameter.BASS) + loudness / 2.0));
        treble.apply(
                samples,
                get(AudioParameter.TREBLE_FREQUENCY),
                factor(STEP * get(AudioParameter.TREBLE) + loudness / 4.0));
        int mode = get(AudioParameter.OUTPUT_MODE);
        float balance = get(AudioParameter.BALANCE) / 10f;
        float left = volume() * Math.min(1, 1 - balance);
        float right = volume() * Math.min(1, 1 + balance) * (mode == BRIDGE ? -1 : 1);
        for (int i = 0; i < samples.length; i += 2) {
            float mean = (samples[i] + samples[i + 1]) / 2;
            samples[i] = left * (mode == 0 ? samples[i] : mean);
            samples[i + 1] = right * (mode == 0 ? samples[i + 1] : mean);
        }
        out.clipAndMeasure(samples);
    }

    /** Unconfirmed: a volume in percent scales the amplitude, and the hardware's maximum is 0 dB. */
    private float volume() {
        int volume = get(AudioParameter.VOLUME);
        double gain = get(AudioParameter.VOLUME_IN_DB) == 0
                ? Math.max(0, Math.min(volume, FULL_VOLUME)) * factor(get(AudioParameter.VOLUME_GAIN)) / FULL_VOLUME
                : volume == MUTE ? 0 : factor(volume);
        return (float) Math.min(1, gain);
    }
}
