package dev.bcl.hal.barix.audio.coding;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.hal.barix.audio.sound.Mp3Header;
import java.util.ArrayList;
import java.util.List;

/** Cuts what the MP3 codec gives into its frames. */
final class Mp3Encoding implements Encoding {
    private final Mp3Codec.Settings settings;
    private final Mp3Codec.Encoder encoder;
    private final ByteFifo ready = new ByteFifo();

    Mp3Encoding(Mp3Codec codec, Mp3Codec.Settings settings) {
        this.settings = settings;
        encoder = codec.encoder(settings);
    }

    @Override
    public List<byte[]> encode(float[] samples) {
        byte[] bytes = encoder.encode(samples);
        ready.put(bytes, 0, bytes.length);
        List<byte[]> frames = new ArrayList<>();
        while (ready.size() >= Mp3Header.SIZE) {
            int length = requireNonNull(Mp3Header.of(ready.word(0))).length();
            if (length > ready.size()) {
                break;
            }
            frames.add(ready.take(length));
        }
        return frames;
    }

    @Override
    public int frameSamples() {
        return settings.rate() < 32_000 ? 576 : 1152;
    }

    @Override
    public int bitRate() {
        return 1000 * settings.kilobits();
    }
}
