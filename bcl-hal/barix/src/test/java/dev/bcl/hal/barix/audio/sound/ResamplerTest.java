package dev.bcl.hal.barix.audio.sound;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
    @ParameterizedTest
    @CsvSource({
        "48000, 8000, 1000, 0.99, 1.01",
        "48000, 8000, 3000, 0.97, 1.01",
        "48000, 8000, 5000, 0, 0.001",
        "11025, 48000, 1000, 0.99, 1.01",
        "44100, 48000, 15000, 0.99, 1.01",
        "8000, 8000, 1000, 0.999, 1.001"
    })
    void passesWhatTheLowerRateCanHoldAndNothingElse(int from, int to, int hertz, double min, double max) {
        Resampler resampler = new Resampler(from, to);
        double power = 0;
        int frame = 0;
        for (int block = 0; block < 60; block++) {
            float[] input = new float[2 * resampler.needs(to / 100)];
            for (int i = 0; i < input.length; i += 2) {
                input[i] = (float) Math.sin(2 * Math.PI * hertz * frame++ / from);
            }
            resampler.put(input, 0, input.length / 2);
            for (float sample : resampler.take(to / 100)) {
                power += block < 10 ? 0 : sample * sample;
            }
        }
        assertThat(Math.sqrt(2 * power / (0.5 * to))).isBetween(min, max);
        assertThat(frame).isEqualTo(from * 6 / 10);
    }
}
