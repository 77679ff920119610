package dev.bcl.hal.barix.audio.host;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;

/** Samples as WAV files and sound cards have them: 16 bits, the low byte first. */
final class Pcm {
    private Pcm() {}

    static AudioFormat format(float rate, int channels) {
        return new AudioFormat(rate, Short.SIZE, channels, true, false);
    }

    static byte[] bytes(float[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : samples) {
            bytes.putShort((short) Math.round(sample));
        }
        return bytes.array();
    }

    /** The first two channels, or the only one twice, with silence behind the end of the bytes. */
    static float[] samples(byte[] data, int channels, int frames) {
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        float[] samples = new float[2 * frames];
        for (int frame = 0; frame < data.length / (2 * channels); frame++) {
            samples[2 * frame] = bytes.getShort(2 * channels * frame);
            samples[2 * frame + 1] = bytes.getShort(2 * channels * frame + (channels > 1 ? 2 : 0));
        }
        return samples;
    }
}
