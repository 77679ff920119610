package dev.bcl.hal.barix.audio.host;

import dev.bcl.hal.barix.audio.sound.SoundInput;
import dev.bcl.hal.barix.audio.sound.SoundOutput;
import dev.bcl.runtime.outside.OutsideException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/**
 * The host's default sound card. Its clock drifts against the device's, so each direction buffers 60 ms before it
 * starts, and again after an underrun.
 */
final class SoundCard {
    private static final AudioFormat FORMAT = Pcm.format(SoundOutput.RATE, 2);

    /** The bytes of 60 ms. */
    private static final int PREFILL_BYTES = SoundOutput.RATE * 60 / 1000 * 4;

    private static final int BUFFER = 5 * PREFILL_BYTES;

    private SoundCard() {}

    private static OutsideException missing(String purpose, Exception cause) {
        return new OutsideException(
                "the host has no free sound card to " + purpose + " 48 kHz stereo; name a WAV file instead", cause);
    }

    static final class Input implements SoundInput {
        private final TargetDataLine line;
        private boolean flowing;

        Input() {
            try {
                line = AudioSystem.getTargetDataLine(FORMAT);
            } catch (LineUnavailableException | IllegalArgumentException e) {
                throw missing("record", e);
            }
        }

        @Override
        public int rate() {
            return SoundOutput.RATE;
        }

        @Override
        public void start() {
            try {
                line.open(FORMAT, BUFFER);
            } catch (LineUnavailableException e) {
                throw missing("record", e);
            }
            line.start();
        }

        @Override
        public float[] read(int frames) {
            byte[] bytes = new byte[frames * FORMAT.getFrameSize()];
            flowing = line.available() >= (flowing ? bytes.length : PREFILL_BYTES);
            if (flowing) {
                line.read(bytes, 0, bytes.length);
            }
            return Pcm.samples(bytes, 2, frames);
        }

        @Override
        public void stop() {
            flowing = false;
            line.close();
        }
    }

    static final class Output implements SoundOutput {
        private final SourceDataLine line;

        Output() {
            try {
                line = AudioSystem.getSourceDataLine(FORMAT);
            } catch (LineUnavailableException | IllegalArgumentException e) {
                throw missing("play", e);
            }
        }

        @Override
        public void start() {
            try {
                line.open(FORMAT, BUFFER);
            } catch (LineUnavailableException e) {
                throw missing("play", e);
            }
            line.start();
        }

        @Override
        public void write(float[] samples) {
            if (line.available() >= line.getBufferSize()) {
                offer(new byte[PREFILL_BYTES]);
            }
            offer(Pcm.bytes(samples));
        }

        @Override
        public void stop() {
            line.close();
        }

        private void offer(byte[] bytes) {
            if (line.available() >= bytes.length) {
                line.write(bytes, 0, bytes.length);
            }
        }
    }
}
