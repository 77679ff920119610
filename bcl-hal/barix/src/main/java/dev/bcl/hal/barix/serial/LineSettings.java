package dev.bcl.hal.barix.serial;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.outside.SerialSettings;
import java.util.List;
import java.util.Locale;

/** Reads {@code baud,parity,data,stop,flow} in an OPEN. */
final class LineSettings {
    private static final List<String> BAUD_RATES = List.of(
            "300", "600", "1200", "2400", "4800", "9600", "19200", "38400", "57600", "76800", "115200", "230400");

    private final String[] fields;

    private LineSettings(String text) {
        fields = text.split(",", 5);
    }

    /** Unconfirmed: a field that is left out keeps the value from SETUP. */
    static SerialSettings parse(String text, SerialSettings configured) {
        LineSettings given = new LineSettings(text);
        String baud = given.field(0, BclErrors.BAUD_RATE, "baud rate", BAUD_RATES);
        String parity = given.field(1, BclErrors.PARITY, "parity", List.of("N", "O", "E"));
        String data = given.field(2, BclErrors.DATA_BITS, "number of data bits", List.of("7", "8"));
        String stop = given.field(3, BclErrors.STOP_BITS, "number of stop bits", List.of("1", "2"));
        String flow =
                given.field(4, BclErrors.FLOW_CONTROL, "flow control", List.of("NON", "SFW", "HDW", "422", "485"));
        return new SerialSettings(
                number(baud, configured.baud()),
                switch (parity) {
                    case "N" -> SerialSettings.Parity.NONE;
                    case "O" -> SerialSettings.Parity.ODD;
                    case "E" -> SerialSettings.Parity.EVEN;
                    default -> configured.parity();
                },
                number(data, configured.dataBits()),
                number(stop, configured.stopBits()),
                switch (flow) {
                    case "NON" -> SerialSettings.Flow.NONE;
                    case "SFW" -> SerialSettings.Flow.XON_XOFF;
                    case "HDW" -> SerialSettings.Flow.RTS_CTS;
                    case "422" -> SerialSettings.Flow.RS422;
                    case "485" -> SerialSettings.Flow.RS485;
                    default -> configured.flow();
                });
    }

    private static int number(String field, int configured) {
        return field.isEmpty() ? configured : Integer.parseInt(field);
    }

    private String field(int index, int error, String what, List<String> allowed) {
        String field = index < fields.length ? fields[index].strip().toUpperCase(Locale.ROOT) : "";
        if (!field.isEmpty() && !allowed.contains(field)) {
            throw new Fault(error, "\"" + field + "\" is no " + what + "; use one of " + String.join(", ", allowed));
        }
        return field;
    }
}
