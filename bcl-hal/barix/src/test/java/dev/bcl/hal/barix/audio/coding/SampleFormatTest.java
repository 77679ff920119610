package dev.bcl.hal.barix.audio.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SampleFormatTest {
    @ParameterizedTest
    @CsvSource({"MU_LAW, ULAW", "A_LAW, ALAW"})
    void everyCodeMeansWhatItDoesToJavaSound(SampleFormat format, String name) throws IOException {
        byte[] codes = new byte[256];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) i;
        }
        AudioFormat companded = new AudioFormat(new AudioFormat.Encoding(name), 8000, 8, 1, 1, 8000, false);
        ByteBuffer linear = ByteBuffer.wrap(AudioSystem.getAudioInputStream(
                        new AudioFormat(8000, 16, 1, true, true),
                        new AudioInputStream(new ByteArrayInputStream(codes), companded, codes.length))
                .readAllBytes());
        for (int i = 0; i < codes.length; i++) {
            assertThat(format.read(codes, i)).isEqualTo(linear.getShort());
        }
    }

    @ParameterizedTest
    @EnumSource(SampleFormat.class)
    void aSampleComesBackWithinAStepAndALoudOneIsClipped(SampleFormat format) {
        byte[] stored = new byte[2];
        for (int value = -40_000; value <= 40_000; value += 7) {
            format.write(value, stored, 0);
            int clipped = Math.max(-32_768, Math.min(value, 32_767));
            int step = format.bytes() == 2 ? 0 : 8 + Math.abs(clipped) / 30;
            assertThat(format.read(stored, 0)).isBetween(clipped - step, clipped + step);
        }
    }
}
