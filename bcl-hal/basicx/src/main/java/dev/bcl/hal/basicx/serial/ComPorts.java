package dev.bcl.hal.basicx.serial;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.LONG;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.tasks.Queues;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import dev.bcl.runtime.signatures.ArrayOf;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Sub;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Com1 to Com3. Debug.Print goes to the program's output and to Com1's wire; without a wire, so does all of Com1. */
@Library("basicx")
public final class ComPorts {
    private static final int COUNT = 3;
    private static final int SOFTWARE_PORT = 3;
    private static final int PLAIN = 8;
    private static final SerialSettings DEBUG = settings(19_200, PLAIN);

    private final Machine machine;
    private final Queues queues;
    private final SerialPorts wires;
    private final boolean echoes;
    private final @Nullable ComPort[] open = new ComPort[COUNT + 1];
    private int flags = PLAIN;
    private boolean receives = true;
    private boolean sends = true;

    /** {@code onConsole} says that Com1's wire is the console itself, which must not get Debug.Print twice. */
    public ComPorts(Machine machine, Queues queues, SerialPorts wires, boolean onConsole) {
        this.machine = machine;
        this.queues = queues;
        this.wires = wires;
        this.echoes = wires.isWired(1) && !onConsole;
    }

    private static SerialSettings settings(int baud, int flags) {
        SerialSettings.Parity parity = (flags & 0x20) == 0
                ? SerialSettings.Parity.NONE
                : (flags & 0x10) == 0 ? SerialSettings.Parity.ODD : SerialSettings.Parity.EVEN;
        return new SerialSettings(baud, parity, (flags & 0xF) == 7 ? 7 : 8, 1, SerialSettings.Flow.NONE);
    }

    @Builtin(
            name = "DefineCom3",
            effect = Effect.TIMED,
            summary =
                    "Sets Com3 up for the next OpenCom. Pin 0 turns a direction off. The flags are 7 or 8 data bits, plus &H20 for odd or &H30 for even parity.")
    @Sub
    public void defineCom3(@ByVal(BYTE) int inputPin, @ByVal(BYTE) int outputPin, @ByVal(BYTE) int flags) {
        receives = inputPin != 0;
        sends = outputPin != 0;
        this.flags = flags;
    }

    @Builtin(name = "OpenCom", effect = Effect.TIMED, summary = "Opens a port on two queues, or opens it anew.")
    @Sub
    public void openCom(
            @ByVal(BYTE) int port, @ByVal(LONG) int baud, @ArrayOf(BYTE) int input, @ArrayOf(BYTE) int output) {
        boolean software = Ranges.check("the port", port, 1, COUNT) == SOFTWARE_PORT;
        ComPort opened =
                connect(port, settings(Ranges.check("the baud rate", baud, 1, 1_000_000), software ? flags : PLAIN));
        if (!software || receives) {
            opened.receiveInto(queues.at(input));
        }
        if (!software || sends) {
            opened.sendFrom(queues.at(output));
        }
        if (port != 1 && !wires.isWired(port)) {
            machine.reporter()
                    .notice("nothing is wired to Com" + port + "; attach something with --serial " + port + "=...");
        }
    }

    private ComPort connect(int number, SerialSettings settings) {
        ComPort old = open[number];
        if (old != null) {
            old.flush();
            old.close();
        }
        ComPort port = new ComPort(machine, queues, wires, number, settings, number == 1 ? this::show : lost -> {});
        open[number] = port;
        return port;
    }

    @Builtin(name = ".PRINT", effect = Effect.BLOCKS)
    public void print(String text) {
        ComPort port = open[1] == null && echoes ? connect(1, DEBUG) : open[1];
        if (port != null) {
            port.flush();
        }
        for (int i = 0; i < text.length(); i++) {
            show(text.charAt(i));
        }
        if (port != null && echoes) {
            port.line.write(text.getBytes(ISO_8859_1), 0, text.length());
        }
    }

    @Builtin(name = ".END_LINE", effect = Effect.BLOCKS)
    public void endLine() {
        print("\r\n");
    }

    private void show(int character) {
        if (character == '\n') {
            machine.reporter().endLine();
        } else if (character != '\r') {
            machine.reporter().write(String.valueOf((char) character));
        }
    }

    /** Sends what the output queues still hold. */
    public void flush() {
        for (ComPort port : open) {
            if (port != null) {
                port.flush();
            }
        }
    }

    public void close() {
        for (ComPort port : open) {
            if (port != null) {
                port.close();
            }
        }
        Arrays.fill(open, null);
        defineCom3(1, 1, PLAIN);
    }
}
