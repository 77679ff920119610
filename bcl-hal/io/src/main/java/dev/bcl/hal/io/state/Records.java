package dev.bcl.hal.io.state;

import dev.bcl.runtime.state.StateException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The rules for records, and their form on disk: the data, then its length and its CRC-32. */
final class Records {
    static final int MAX_BYTES = 16 << 20;
    static final int TRAILER = 8;

    private Records() {}

    /** Returns the name of a record or a file tree, if it is a plain one. */
    static String checkName(String name) {
        if (name.length() > 64 || name.startsWith(".") || !TreePath.isName(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot name a record or a file tree");
        }
        return name;
    }

    static void checkSize(String name, byte[] data) {
        if (data.length > MAX_BYTES) {
            throw new StateException(
                    "cannot write the record " + name + ": a record holds at most " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    static byte[] seal(byte[] data) {
        return ByteBuffer.allocate(data.length + TRAILER)
                .put(data)
                .putInt(data.length)
                .putInt(checksum(data, data.length))
                .array();
    }

    /** The data of a sealed record; null if it is damaged. */
    static byte @Nullable [] unseal(byte[] sealed) {
        int length = sealed.length - TRAILER;
        ByteBuffer bytes = ByteBuffer.wrap(sealed);
        if (length < 0 || bytes.getInt(length) != length || bytes.getInt(length + 4) != checksum(sealed, length)) {
            return null;
        }
        return Arrays.copyOf(sealed, length);
    }

    private static int checksum(byte[] data, int length) {
        CRC32 crc = new CRC32();
        crc.update(data, 0, length);
        return (int) crc.getValue();
    }
}
