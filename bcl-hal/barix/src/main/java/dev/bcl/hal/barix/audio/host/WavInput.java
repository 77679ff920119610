package dev.bcl.hal.barix.audio.host;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.barix.audio.sound.SoundInput;
import dev.bcl.runtime.outside.OutsideException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** Plays a WAV file once, and is silent after it. */
final class WavInput implements SoundInput {
    private static final int MIN_RATE = 1000;
    private static final int MAX_RATE = 384_000;
    private static final int MAX_CHANNELS = 32;

    private final Path file;
    private final AudioFormat format;
    private @Nullable InputStream stream;
    private long position;

    /** Throws an {@link OutsideException} if the file cannot be played. */
    WavInput(Path file) {
        this.file = file;
        try (AudioInputStream sound = open()) {
            format = sound.getFormat();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public int rate() {
        return Math.round(format.getSampleRate());
    }

    @Override
    public void start() {
        try {
            InputStream opened = open();
            stream = opened;
            for (long left = position, skipped = 1; left > 0 && skipped > 0; left -= skipped) {
                skipped = opened.skip(left);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public float[] read(int frames) {
        try {
            byte[] bytes = requireNonNull(stream).readNBytes(frames * format.getFrameSize());
            position += bytes.length;
            return Pcm.samples(bytes, format.getChannels(), frames);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void stop() {
        InputStream closing = stream;
        stream = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private AudioInputStream open() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new OutsideException("there is no file " + file);
        }
        try {
            AudioInputStream stored = AudioSystem.getAudioInputStream(file.toFile());
            AudioFormat found = stored.getFormat();
            AudioFormat wanted = Pcm.format(found.getSampleRate(), found.getChannels());
            if (stored.getFrameLength() == 0) {
                stored.close();
                throw new OutsideException("the header of " + file + " says that it holds no sound; save it again");
            }
            if (found.getSampleRate() >= MIN_RATE
                    && found.getSampleRate() <= MAX_RATE
                    && found.getChannels() <= MAX_CHANNELS
                    && found.getSampleSizeInBits() <= Double.SIZE
                    && AudioSystem.isConversionSupported(wanted, found)) {
                return AudioSystem.getAudioInputStream(wanted, stored);
            }
            stored.close();
            throw new OutsideException(file + " holds " + found + "; save it as 16-bit PCM at 1 to 384 kHz");
        } catch (UnsupportedAudioFileException e) {
            throw new OutsideException(file + " is not a WAV file of PCM, floats, mu-law or A-law; convert it", e);
        }
    }

    private OutsideException failure(IOException cause) {
        return new OutsideException("cannot read " + file + ": " + cause.getMessage(), cause);
    }
}
