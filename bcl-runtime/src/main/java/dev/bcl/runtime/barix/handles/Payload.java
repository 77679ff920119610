package dev.bcl.runtime.barix.handles;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;
import java.util.Arrays;

/** The bytes that a WRITE's length selects from its string. */
public final class Payload {
    /** No string of the device is longer. */
    private static final int MAX_LENGTH = 65_535;

    private Payload() {}

    /**
     * How many bytes to write; a length of 0 selects the text up to its zero byte. Unconfirmed: outside TCP the sign of
     * a length means nothing.
     */
    public static int count(Buffer data, int length) {
        long count = length == 0 ? data.length() : Math.abs((long) length);
        if (count > Math.max(MAX_LENGTH, data.capacity())) {
            throw new Fault(
                    BclErrors.PARAMETER,
                    "WRITE cannot send " + count + " bytes; give the length of the data, or 0 for text");
        }
        return (int) count;
    }

    /** An array of at least {@code count} bytes: those of the string, padded with zeros. */
    public static byte[] bytes(Buffer data, int count) {
        return count <= data.capacity() ? data.bytes() : Arrays.copyOf(data.bytes(), count);
    }

    /** Stores a whole message in a variable, and gives the LASTLEN. What does not fit is cut off, with a notice. */
    public static int deliver(Machine machine, String what, byte[] message, Buffer into) {
        int count = Math.min(message.length, into.capacity());
        if (count < message.length) {
            machine.reporter()
                    .notice("a " + what + " of " + message.length + " bytes is cut to " + count
                            + "; DIM the variable larger");
        }
        into.fill(message, 0, count);
        machine.progressed();
        return count;
    }

    /** The value of a string expression, in a buffer of its own. */
    public static Buffer of(String text) {
        Buffer buffer = new Buffer(text.length() + 1);
        buffer.set(text);
        return buffer;
    }
}
