package dev.bcl.runtime.barix.unmodelled;

import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Errors;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.strings.Buffer;

/** A handle that is always open, with nothing behind it: it has the size 0 and reads as empty. */
public final class AbsentStream implements Stream {
    private AbsentStream() {}

    /** Handle -1. */
    public static Stream cgiReply() {
        return new AbsentStream();
    }

    @Override
    public int mediaType() {
        return 0;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        into.set("");
        return 0;
    }

    @Override
    public int write(Buffer data, int length) {
        throw new Fault(Errors.STREAM_TYPE, "this version does not model the device's web server");
    }
}
