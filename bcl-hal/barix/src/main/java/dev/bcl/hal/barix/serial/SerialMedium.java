package dev.bcl.hal.barix.serial;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.runtime.barix.handles.Duplex;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenArguments;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import dev.bcl.runtime.strings.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code COM:baud,parity,data,stop,flow:port}. */
public final class SerialMedium implements Medium {
    private static final int MEDIA_TYPE = 8;
    private static final int TERMINAL_PORT = 1;

    private final Machine machine;
    private final Edition edition;
    private final Hardware hardware;
    private final SerialPorts ports;
    private final Setup setup;

    /** The lines that handles have open, by port number. */
    private final @Nullable Duplex[] lines = new Duplex[3];

    /** Port 1, if INKEY$ or INPUT have had to open it. */
    private @Nullable Duplex terminal;

    public SerialMedium(Machine machine, Edition edition, Hardware hardware, SerialPorts ports, Setup setup) {
        this.machine = machine;
        this.edition = edition;
        this.hardware = hardware;
        this.ports = ports;
        this.setup = setup;
    }

    @Override
    public List<String> schemes() {
        return List.of("COM");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        int colon = argument.lastIndexOf(':');
        int port = OpenArguments.number(argument.substring(colon + 1), lines.length - 1);
        if (port < 1) {
            throw new Fault(
                    BclErrors.SERIAL_PORT, "\"COM:" + argument + "\" names no serial port; end it with :1 or :2");
        }
        SerialSettings settings = setup.serial(port);
        if (!setup.overridesSerialSettings() && edition != Edition.OF_2004) {
            settings = LineSettings.parse(argument.substring(0, Math.max(0, colon)), settings);
        }
        if (port == 2 && !hardware.has(Features.SERIAL_2)) {
            throw new OpenFailure(hardware.lacks("second serial port"));
        }
        if (lines[port] != null) {
            throw new Fault(
                    BclErrors.ALREADY_OPEN,
                    "serial port " + port + " is already open on another handle; CLOSE that first");
        }
        if (port == TERMINAL_PORT) {
            release();
        }
        Duplex line = connect(port, settings);
        lines[port] = line;
        return new Port(port, line);
    }

    /** Closes port 1 if only INKEY$ or INPUT have opened it. */
    public void release() {
        if (terminal != null) {
            terminal.close();
            terminal = null;
        }
    }

    /** The line of port 1, whether a handle has it open or not. */
    Duplex terminal() {
        Duplex opened = lines[TERMINAL_PORT];
        if (opened != null) {
            return opened;
        }
        if (terminal == null) {
            terminal = connect(TERMINAL_PORT, setup.serial(TERMINAL_PORT));
        }
        return terminal;
    }

    /** Whether port 1 will never receive anything more. */
    boolean terminalSilent() {
        return !ports.isWired(TERMINAL_PORT) || terminal().exhausted();
    }

    private Duplex connect(int port, SerialSettings settings) {
        if (!ports.isWired(port)) {
            machine.reporter()
                    .notice("nothing is wired to serial port " + port + "; attach something with --serial " + port
                            + "=...");
        }
        return new Duplex(machine, edition, ports.open(port, settings, machine::wake));
    }

    private final class Port implements Stream {
        private final int number;
        private final Duplex line;

        Port(int number, Duplex line) {
            this.number = number;
            this.line = line;
        }

        @Override
        public int mediaType() {
            return MEDIA_TYPE;
        }

        @Override
        public int read(Buffer into, int mode, String pattern) {
            return line.intake().read(into, mode, pattern);
        }

        @Override
        public int write(Buffer data, int length) {
            return line.write(data, length);
        }

        @Override
        public int size() {
            return line.unread();
        }

        @Override
        public void finish(long deadline) {
            line.flush(deadline);
        }

        @Override
        public void close() {
            lines[number] = null;
            line.close();
        }
    }
}
