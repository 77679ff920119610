package dev.bcl.hal.barix.audio.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.bcl.hal.barix.audio.sound.SoundOutput;
import dev.bcl.runtime.outside.OutsideException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Records to a WAV file. The header is updated after each write, so the file is valid even if the run is killed. Java
 * Sound would write it only at the end.
 */
final class WavOutput implements SoundOutput {
    private static final int HEADER = 44;
    private static final int FRAME = 4;
    private static final long MAX_BYTES = 0xFFFF_FFFFL - HEADER;

    private final Path path;
    private @Nullable RandomAccessFile file;
    private long length;

    WavOutput(Path path) {
        this.path = path;
    }

    @Override
    public void start() {
        try {
            RandomAccessFile opened = new RandomAccessFile(path.toFile(), "rw");
            file = opened;
            opened.write(header());
            opened.setLength(HEADER + length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void write(float[] samples) {
        byte[] bytes = Pcm.bytes(samples);
        if (length + bytes.length > MAX_BYTES) {
            throw new OutsideException(path + " is full: a WAV file holds 6 hours; limit the run with --for");
        }
        try {
            RandomAccessFile open = requireNonNull(file);
            open.seek(HEADER + length);
            open.write(bytes);
            length += bytes.length;
            open.seek(0);
            open.write(header());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void stop() {
        RandomAccessFile closing = file;
        file = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private byte[] header() {
        return ByteBuffer.allocate(HEADER)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(ISO_8859_1))
                .putInt((int) (HEADER - 8 + length))
                .put("WAVEfmt ".getBytes(ISO_8859_1))
                .putInt(16)
                .putShort((short) 1)
                .putShort((short) 2)
                .putInt(RATE)
                .putInt(RATE * FRAME)
                .putShort((short) FRAME)
                .putShort((short) Short.SIZE)
                .put("data".getBytes(ISO_8859_1))
                .putInt((int) length)
                .array();
    }

    private OutsideException failure(IOException cause) {
        return new OutsideException("cannot write " + path + ": " + cause.getMessage(), cause);
    }
}
