package dev.bcl.runtime.barix.unmodelled;

import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;

/** A handle that is always open, with nothing behind it: it has the size 0 and reads as empty. */
public final class AbsentStream implements Stream {
    private final Machine machine;
    private final String what;
    private final boolean optional;

    private AbsentStream(Machine machine, String what, boolean optional) {
        this.machine = machine;
        this.what = what;
        this.optional = optional;
    }

    /** Handle -1. */
    public static Stream cgiReply(Machine machine) {
        return new AbsentStream(machine, "web server", false);
    }

    /** Handle -2, as on a device that has neither. */
    public static Stream displayAndKeys(Machine machine) {
        return new AbsentStream(machine, "display", true);
    }

    /** Handle -3. */
    public static Stream remoteControl(Machine machine) {
        return new AbsentStream(machine, "infrared port", false);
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
        if (!optional) {
            throw UnmodelledMedia.notModelled(what);
        }
        machine.reporter()
                .notice("this version does not model the device's " + what + "; what is written to it is lost");
        return 0;
    }
}
