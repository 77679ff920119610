package dev.bcl.hal.flexy.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.ewon.streams.Channel;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.ByteStream;

/** A serial line or a TCP connection that has been made. */
final class ByteStreamChannel implements Channel {
    private static final long MAX_PUT_TIME = 75 * Machine.SECOND;

    private final Machine machine;
    private final ByteStream stream;
    private final long nanosPerByte;
    private boolean toldOfClose;
    private boolean expected;

    /** A PUT takes {@code nanosPerByte} for each of its bytes. */
    ByteStreamChannel(Machine machine, ByteStream stream, long nanosPerByte) {
        this.machine = machine;
        this.stream = stream;
        this.nanosPerByte = nanosPerByte;
    }

    @Override
    public Object get(int max) {
        byte[] bytes = new byte[Math.min(stream.available(), max == 0 ? BLOCK : max)];
        if (bytes.length == 0 && stream.state() == ByteStream.State.CLOSED && stream.available() == 0) {
            // After WAIT has announced it, an empty string tells that the socket is closed.
            if (toldOfClose || !expected) {
                throw Errors.io("the other side has closed the connection");
            }
            toldOfClose = true;
        }
        expected = false;
        return new String(bytes, 0, bytes.length == 0 ? 0 : stream.read(bytes, 0, bytes.length), ISO_8859_1);
    }

    @Override
    public void put(Object item, boolean endsLine) {
        byte[] bytes = Any.text(item).getBytes(ISO_8859_1);
        long sent = machine.now() + bytes.length * nanosPerByte;
        int[] done = {0};
        machine.waitForOutside(
                () -> {
                    done[0] += stream.write(bytes, done[0], bytes.length - done[0]);
                    return done[0] == bytes.length || stream.state() != ByteStream.State.OPEN;
                },
                sent + MAX_PUT_TIME);
        if (done[0] < bytes.length) {
            throw Errors.io(
                    stream.state() == ByteStream.State.OPEN
                            ? "the other side takes no more data"
                            : "the connection is closed");
        }
        if (nanosPerByte > 0) {
            machine.waitFor(() -> false, sent, false);
        }
    }

    @Override
    public boolean isReadable() {
        expected = stream.available() > 0 || stream.state() == ByteStream.State.CLOSED;
        return expected;
    }

    @Override
    public boolean atEnd() {
        throw Errors.invalid("only a file or an export has an EOF");
    }

    @Override
    public void close() {
        stream.close();
    }
}
