package dev.bcl.hal.barix.audio.mp3;

import dev.bcl.hal.barix.audio.sound.Mp3Codec;

/** The MP3 codec. Each library is loaded when its first stream is opened. */
public final class Mp3Libraries implements Mp3Codec {
    @Override
    public Encoder encoder(Settings settings) {
        return new Jump3rEncoder(settings);
    }

    @Override
    public Decoder decoder() {
        return new JLayerDecoder();
    }
}
