package dev.bcl.hal.barix.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A directory listing of a share. OPEN puts the first name into its variable. READ replaces the name in its variable
 * with the next one.
 */
final class ShareDirectory implements Stream {
    /** Unconfirmed: 5 is the gap in the vendor's list of media types, after reading (3) and writing (4). */
    private static final int MEDIA_TYPE = 5;

    private final Machine machine;
    private final List<String> names = new ArrayList<>();
    private int next;

    ShareDirectory(Machine machine, List<FileSource.Entry> entries) {
        this.machine = machine;
        for (FileSource.Entry entry : entries) {
            // A host's names may hold characters that a device string cannot.
            names.add(new String(entry.name().getBytes(ISO_8859_1), ISO_8859_1));
        }
    }

    @Override
    public int mediaType() {
        return MEDIA_TYPE;
    }

    @Override
    public void namedBy(Buffer variable) {
        deliver(variable);
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        boolean inTurn = next > 0 && names.get(next - 1).startsWith(into.text());
        int previous = inTurn ? -1 : names.indexOf(into.text());
        if (previous >= 0) {
            next = previous + 1;
        }
        return deliver(into);
    }

    @Override
    public int write(Buffer data, int length) {
        throw new Fault(BclErrors.STREAM_TYPE, "a directory cannot be written; OPEN a file in it with C_W");
    }

    @Override
    public int size() {
        return -1;
    }

    private int deliver(Buffer into) {
        if (next == names.size()) {
            into.set("");
            return END_OF_FILE;
        }
        machine.progressed();
        into.set(names.get(next++));
        return into.length();
    }
}
