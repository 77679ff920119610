package dev.bcl.runtime.barix.handles;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;

/** READ and WRITE in all their forms. */
@Library({"bcl", "bcl-2004"})
public final class Transfers {
    private final Machine machine;
    private final Handles handles;

    public Transfers(Machine machine, Handles handles) {
        this.machine = machine;
        this.handles = handles;
    }

    @Builtin(
            name = "READ",
            effect = Effect.TIMED,
            usage = "READ handle, variable$ [, mode [, pattern$]]",
            summary =
                    "Reads what is there, a line (mode 0), or a block that a pause of mode ms ends; a pattern is skipped to first.")
    public void read(int handle, Buffer into) {
        read(handle, into, Stream.BINARY, "");
    }

    @Builtin(name = "READ", effect = Effect.BLOCKS)
    public void read(int handle, Buffer into, int mode) {
        read(handle, into, mode, "");
    }

    @Builtin(name = "READ", effect = Effect.BLOCKS)
    public void read(int handle, Buffer into, int mode, String pattern) {
        Stream stream = checked(handle, into);
        if (pattern.length() > into.capacity()) {
            throw new Fault(
                    BclErrors.PATTERN_LENGTH,
                    "the pattern has " + pattern.length() + " characters, but the variable only " + into.capacity()
                            + "; DIM it larger");
        }
        machine.polled();
        handles.slot(handle).result = stream.read(into, mode, pattern);
    }

    @Builtin(
            name = "WRITE",
            effect = Effect.BLOCKS,
            usage = "WRITE handle, data$ [, length [, host$, port | , table]]",
            summary =
                    "Writes that many bytes, or the text for 0; a negative length does not wait for TCP; UDP takes destinations.")
    public void write(int handle, String data) {
        write(handle, data, 0);
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS)
    public void write(int handle, Buffer data) {
        write(handle, data, 0);
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS)
    public void write(int handle, String data, int length) {
        wrote(handle, handles.stream(handle).write(Payload.of(data), length));
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS)
    public void write(int handle, Buffer data, int length) {
        wrote(handle, checked(handle, data).write(data, length));
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS)
    public void write(int handle, String data, int length, String host, int port) {
        wrote(handle, handles.stream(handle).writeTo(Payload.of(data), length, host, port));
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS)
    public void write(int handle, Buffer data, int length, String host, int port) {
        wrote(handle, checked(handle, data).writeTo(data, length, host, port));
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS, only = "bcl")
    public void write(int handle, String data, int length, int[] cells, int columns) {
        wrote(handle, handles.stream(handle).writeToAll(Payload.of(data), length, cells, columns));
    }

    @Builtin(name = "WRITE", effect = Effect.BLOCKS, only = "bcl")
    public void write(int handle, Buffer data, int length, int[] cells, int columns) {
        wrote(handle, checked(handle, data).writeToAll(data, length, cells, columns));
    }

    private Stream checked(int handle, Buffer variable) {
        Stream stream = handles.stream(handle);
        stream.check(variable);
        return stream;
    }

    private void wrote(int handle, int count) {
        handles.slot(handle).result = count;
        if (count > 0) {
            machine.progressed();
        } else {
            machine.polled();
        }
    }
}
