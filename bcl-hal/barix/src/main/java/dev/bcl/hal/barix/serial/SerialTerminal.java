package dev.bcl.hal.barix.serial;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;

/** The obsolete INKEY$ and INPUT, which talk to a terminal on serial port 1. */
@Library({"bcl", "bcl-2004"})
public final class SerialTerminal {
    private static final int MAX_LENGTH = 255;

    private final Machine machine;
    private final SerialMedium serial;
    private final Buffer keys = new Buffer(MAX_LENGTH);

    public SerialTerminal(Machine machine, SerialMedium serial) {
        this.machine = machine;
        this.serial = serial;
    }

    /** The characters that have come, less any zero bytes. */
    @Builtin(name = ".inkey", effect = Effect.TIMED)
    public String inkey() {
        machine.polled();
        int count = serial.terminal().intake().read(keys, Stream.BINARY, "");
        return count == 0 ? "" : keys.slice(0, count).replace("\0", "");
    }

    /** Sends the prompt and waits for a line. The program ends if none can ever come. */
    @Builtin(name = ".input", effect = Effect.RUNS_CODE)
    public String input(String prompt) {
        serial.terminal().write(Payload.of(prompt), 0);
        Reply reply = new Reply();
        machine.waitFor(reply::settled, Machine.FOREVER, true);
        if (!reply.complete) {
            machine.reporter().notice("INPUT ends the program, because no line can come from serial port 1");
            throw new Halt(Halt.Reason.END, "INPUT has no input");
        }
        return reply.line.text();
    }

    private final class Reply {
        final Buffer line = new Buffer(MAX_LENGTH + 1);
        boolean complete;

        boolean settled() {
            boolean silent = serial.terminalSilent();
            complete = serial.terminal().intake().line(line) != StreamReader.NOTHING;
            return complete || silent;
        }
    }
}
