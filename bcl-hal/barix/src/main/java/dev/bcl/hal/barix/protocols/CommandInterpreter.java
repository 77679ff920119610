package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.onewire.Sensors;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Parses and runs the commands of the command port, such as {@code getio,201} and {@code setio,1,1}. */
final class CommandInterpreter {
    static final String ERROR = "cmderr";
    static final int MAX_LINE_LENGTH = 255;
    private static final Pattern GET = Pattern.compile("getio,(\\d{1,9})");
    private static final Pattern SET = Pattern.compile("setio,(\\d{1,9}),(-?\\d{1,10})");

    private final IoRegisters registers;
    private final Sensors sensors;
    private final int relays;
    private final int outputs;
    private final int inputs;
    private final int analogInputs;

    CommandInterpreter(Hardware hardware, IoRegisters registers, Sensors sensors) {
        this.registers = registers;
        this.sensors = sensors;
        boolean barionet50 = hardware.has(Features.ONE_WIRE);
        relays = barionet50 ? 4 : 2;
        outputs = barionet50 ? 0 : 4;
        inputs = barionet50 ? 4 : 8;
        analogInputs = barionet50 ? 0 : 4;
    }

    /** The addresses whose states a new client is told. */
    IntStream relaysAndInputs() {
        return IntStream.concat(IntStream.rangeClosed(1, relays), IntStream.rangeClosed(201, 200 + inputs));
    }

    /** The reply to a command line, without the closing CR. */
    String answer(String line) {
        String command = line.replaceAll("[ \t]", "").toLowerCase(Locale.ROOT);
        Matcher get = GET.matcher(command);
        Matcher set = SET.matcher(command);
        if (get.matches()) {
            return state(Integer.parseInt(get.group(1)));
        }
        if (set.matches()) {
            return set(Integer.parseInt(set.group(1)), Long.parseLong(set.group(2)));
        }
        return switch (command) {
            case "version" -> "version,BARIONET 1.3";
            case "iolist" ->
                "io," + analogInputs + "," + inputs + ",0," + outputs + ",0," + relays + ","
                        + IntStream.range(0, Sensors.SLOTS)
                                .filter(sensors::measures)
                                .count();
            default -> ERROR;
        };
    }

    /** Unconfirmed: an input stays as it is, as with IOCTL, and the reply shows that. */
    private String set(int address, long value) {
        if (registers.writable(address)) {
            if (!registers.accepts(address, value)) {
                return ERROR;
            }
            registers.control(address, (int) value);
        }
        return state(address);
    }

    private String state(int address) {
        return registers.has(address) ? "state," + address + "," + registers.held(address) : ERROR;
    }
}
