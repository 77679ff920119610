package dev.bcl.barix;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Audio devices on the virtual clock, and WAV files to give them and to measure. */
final class Sounds {
    private Sounds() {}

    static Device.Builder device(String source) {
        return Bcl.compiler()
                .target("audio")
                .compile("sound.bas", source)
                .device()
                .virtualClock();
    }

    /** Encodes a second of a 1 kHz tone at -6 dBFS. */
    static byte[] mp3(Path state, int quality) throws IOException {
        try (Device device = device("""
                DIM _Mb$(30000)
                OPEN "AUD:2,0,%d" AS 1
                WRITE 1,"2",-2
                DELAY 1000
                READ 1,_Mb$
                OPEN "C_W:usb:///tone.mp3" AS 2
                WRITE 2,_Mb$,LASTLEN(1)
                """.formatted(quality)).state(state).build()) {
            device.set("audio.tone", 1000);
            device.set("audio.tone.level", -6);
            device.run();
        }
        return Files.readAllBytes(state.resolve("files/usb/tone.mp3"));
    }

    /** Writes half a second of a tone at half of full scale, on the first channel only. */
    static void writeTone(Path file, AudioFormat format, int hertz) throws IOException {
        int frames = (int) format.getSampleRate() / 2;
        ByteBuffer pcm = ByteBuffer.allocate(2 * format.getChannels() * frames);
        for (int i = 0; i < frames; i++) {
            double angle = 2 * Math.PI * hertz * i / format.getSampleRate();
            pcm.putShort(2 * format.getChannels() * i, (short) (16_384 * Math.sin(angle)));
        }
        AudioFormat linear = new AudioFormat(format.getSampleRate(), 16, format.getChannels(), true, true);
        AudioInputStream tone = new AudioInputStream(new ByteArrayInputStream(pcm.array()), linear, frames);
        AudioSystem.write(AudioSystem.getAudioInputStream(format, tone), AudioFileFormat.Type.WAVE, file.toFile());
    }

    /** One channel of a 16-bit WAV file. */
    static Track track(Path file, int channel) throws IOException {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            int size = in.getFormat().getFrameSize();
            List<Short> samples = IntStream.range(0, bytes.limit() / size)
                    .mapToObj(frame -> bytes.getShort(frame * size + 2 * channel))
                    .toList();
            return new Track(samples, (int) in.getFormat().getSampleRate());
        } catch (UnsupportedAudioFileException e) {
            throw new IOException(e);
        }
    }

    record Track(List<Short> samples, int rate) {
        double seconds() {
            return (double) samples.size() / rate;
        }

        /** How strong one frequency is from 0.2 s to 0.4 s, as a share of full scale. */
        double amplitude(int hertz) {
            double sine = 0;
            double cosine = 0;
            for (int i = rate / 5; i < 2 * rate / 5; i++) {
                sine += samples.get(i) * Math.sin(2 * Math.PI * hertz * i / rate);
                cosine += samples.get(i) * Math.cos(2 * Math.PI * hertz * i / rate);
            }
            return 10 * Math.hypot(sine, cosine) / rate / 32_768;
        }
    }
}
