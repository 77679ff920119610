package dev.bcl.hal.barix.audio.mp3;

import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.hal.barix.audio.sound.Mp3Header;
import java.io.ByteArrayInputStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes frame by frame. The library reads from a stream, which here holds one frame at a time. */
final class JLayerDecoder implements Mp3Codec.Decoder {
    private final Feed feed = new Feed();
    private Bitstream stream = new Bitstream(feed);
    private Decoder decoder = new Decoder();
    private @Nullable Mp3Header last;

    private static final class Feed extends ByteArrayInputStream {
        Feed() {
            super(new byte[0]);
        }

        void hold(byte[] frame) {
            buf = frame;
            pos = 0;
            count = frame.length;
        }
    }

    @Override
    public float[] decode(Mp3Header header, byte[] frame) {
        if (!header.matches(last)) {
            // The library keeps the rate and channels of its first frame.
            feed.hold(new byte[0]);
            stream = new Bitstream(feed);
            decoder = new Decoder();
        }
        last = header;
        feed.hold(frame);
        float[] samples = new float[2 * header.frames()];
        try {
            Header read = stream.readFrame();
            if (read == null) {
                last = null;
                return samples;
            }
            SampleBuffer decoded = (SampleBuffer) decoder.decodeFrame(read, stream);
            stream.closeFrame();
            int spread = header.mono() ? 2 : 1;
            for (int i = 0; i < Math.min(samples.length, spread * decoded.getBufferLength()); i++) {
                samples[i] = decoded.getBuffer()[i / spread];
            }
        } catch (JavaLayerException | RuntimeException e) {
            // Damaged data makes JLayer index past its tables and corrupts its state, so the next frame gets a new
            // decoder.
            last = null;
        }
        return samples;
    }
}
