package dev.bcl.hal.barix.files;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;

/** An open file. One that is open for writing starts at its end, and can be read too. */
final class FileStream implements Stream, StreamReader.Source {
    private final Machine machine;
    private final FileContent content;
    private final FileMode fileMode;
    private final StreamReader intake;

    /**
     * The next file offset to read. It is ahead of the program's FILEPOS by the bytes that {@code intake} has buffered.
     */
    private long next;

    FileStream(Machine machine, Edition edition, FileContent content, FileMode fileMode) {
        this.machine = machine;
        this.content = content;
        this.fileMode = fileMode;
        intake = new StreamReader(machine, edition, this, END_OF_FILE);
        next = fileMode.writes ? content.size() : 0;
    }

    @Override
    public int mediaType() {
        return fileMode.mediaType;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        return intake.read(into, mode, pattern);
    }

    @Override
    public int write(Buffer data, int length) {
        if (!fileMode.writes) {
            throw new Fault(BclErrors.STREAM_TYPE, "this file is open for reading; OPEN it for writing or appending");
        }
        int wanted = Payload.count(data, length);
        next = position();
        intake.clear();
        int count = content.write(next, Payload.bytes(data, wanted), wanted);
        next += count;
        if (count < wanted) {
            machine.reporter()
                    .notice("a file does not take all that is written; one in flash holds only text, and cannot grow");
        }
        return count;
    }

    @Override
    public int size() {
        return (int) content.size();
    }

    @Override
    public int position() {
        int held = intake.held();
        return (int) (next - held);
    }

    /** Unconfirmed: a position outside the file is clamped to its start or end. */
    @Override
    public void seek(int position) {
        intake.clear();
        next = Math.max(0, Math.min(position, content.size()));
    }

    @Override
    public void close() {
        content.closed();
    }

    @Override
    public int take(byte[] into, int offset, int count) {
        int taken = content.read(next, into, offset, count);
        next += taken;
        return taken;
    }

    @Override
    public boolean exhausted() {
        return next >= content.size();
    }
}
