package dev.bcl.hal.barix.setup;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenArguments;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;
import java.util.List;

/** {@code STP:offset}: a window on the SETUP table, which reads and writes do not move. */
public final class SetupMedium implements Medium {
    private static final int MEDIA_TYPE = 13;
    private static final int BLOCK = 256;

    private final Machine machine;
    private final Edition edition;
    private final Setup setup;
    private boolean inUse;

    public SetupMedium(Machine machine, Edition edition, Setup setup) {
        this.machine = machine;
        this.edition = edition;
        this.setup = setup;
    }

    @Override
    public List<String> schemes() {
        return List.of("STP");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) {
        if (inUse) {
            throw new Fault(BclErrors.SECOND_SETUP, "SETUP is already open on another handle; CLOSE that first");
        }
        int offset = argument.isBlank() ? 0 : OpenArguments.number(argument, SetupLayout.SIZE - 1);
        if (offset == OpenArguments.INVALID) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "\"" + argument + "\" is no offset in SETUP; use STP:0 to STP:" + (SetupLayout.SIZE - 1));
        }
        inUse = true;
        return new Window(offset);
    }

    private final class Window implements Stream {
        private final int offset;
        private boolean written;

        Window(int offset) {
            this.offset = offset;
        }

        @Override
        public int mediaType() {
            return MEDIA_TYPE;
        }

        @Override
        public void check(Buffer variable) {
            if (variable.capacity() != BLOCK && edition != Edition.OF_2004) {
                throw new Fault(
                        BclErrors.SETUP_VARIABLE,
                        "SETUP needs a string variable of 256 bytes, not " + variable.capacity()
                                + "; DIM it without a size");
            }
        }

        @Override
        public int read(Buffer into, int mode, String pattern) {
            into.fill(setup.read(offset, into.capacity()), 0, into.capacity());
            return into.capacity();
        }

        @Override
        public int write(Buffer data, int length) {
            int wanted = Payload.count(data, length);
            int count = Math.min(wanted, SetupLayout.SIZE - offset);
            if (count < wanted) {
                machine.reporter()
                        .notice("SETUP ends after " + SetupLayout.SIZE + " bytes; what is written behind that is lost");
            }
            setup.write(offset, Payload.bytes(data, count), count);
            written = true;
            return count;
        }

        @Override
        public void finish(long deadline) {
            if (written) {
                setup.save();
            }
        }

        @Override
        public void close() {
            inUse = false;
        }
    }
}
