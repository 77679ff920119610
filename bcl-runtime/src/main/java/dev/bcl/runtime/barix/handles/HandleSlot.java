package dev.bcl.runtime.barix.handles;

import org.jspecify.annotations.Nullable;

/** The state of one handle number. */
final class HandleSlot {
    @Nullable
    Stream stream;

    /** What OPEN was given. */
    String name = "";

    /** What the last READ or WRITE gave. */
    int result;

    /** The last OPEN failed, and no CLOSE has followed. */
    boolean failed;

    void close() {
        Stream closing = stream;
        stream = null;
        result = 0;
        failed = false;
        if (closing != null) {
            closing.close();
        }
    }
}
