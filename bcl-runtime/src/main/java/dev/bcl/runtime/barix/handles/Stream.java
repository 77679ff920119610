package dev.bcl.runtime.barix.handles;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.strings.Buffer;
import org.jspecify.annotations.Nullable;

/** What is open on a handle. The defaults are those of a stream that does not support the operation. */
public interface Stream {
    /** The mode of a READ that names none. */
    int BINARY = Integer.MIN_VALUE;

    /** The mode of a READ that takes one line. */
    int LINE = 0;

    /** The LASTLEN at the end of a file. */
    int END_OF_FILE = -1;

    /** The number that MEDIATYPE gives. */
    int mediaType();

    /**
     * Reads into a variable, and gives the LASTLEN. Must not wait in the mode {@link #BINARY}.
     *
     * @param mode READ's third parameter
     * @param pattern what to skip to first; empty for nothing
     */
    int read(Buffer into, int mode, String pattern);

    /** Writes, and gives the LASTLEN. {@link Payload} says what the length selects. */
    int write(Buffer data, int length);

    /** Writes to a host and port. Unconfirmed: a stream that has its own peer ignores them. */
    default int writeTo(Buffer data, int length, String host, int port) {
        return write(data, length);
    }

    /** Writes to each row of a table of addresses and ports. */
    default int writeToAll(Buffer data, int length, int[] cells, int columns) {
        return write(data, length);
    }

    /** Fails if the stream cannot work with a variable that the program reads into or writes from. */
    default void check(Buffer variable) {}

    /** Tells the stream which variable OPEN took its name from. */
    default void namedBy(Buffer variable) {}

    /** The LASTLEN, given the result of the last read or write. */
    default int lastLength(int result) {
        return result;
    }

    default boolean connected() {
        return false;
    }

    /** The FILESIZE. */
    default int size() {
        return 0;
    }

    default int position() {
        return 0;
    }

    default void seek(int position) {
        throw new Fault(BclErrors.STREAM_TYPE, "this stream has no position; SEEK works on files and directories");
    }

    default @Nullable Endpoint remote() {
        return null;
    }

    /** Waits until all that was written has been played, which CLOSE asks for with a parameter other than 0. */
    default void playOut() {}

    /** Does what only a CLOSE statement does before {@link #close}, waiting until a device time at most. */
    default void finish(long deadline) {}

    /** Releases the stream without waiting. */
    default void close() {}
}
