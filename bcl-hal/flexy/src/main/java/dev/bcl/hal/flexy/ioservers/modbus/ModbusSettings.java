package dev.bcl.hal.flexy.ioservers.modbus;

import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.outside.SerialSettings;
import java.time.Duration;
import java.util.stream.Stream;

/** The settings of the IO server MODBUS, from its {@code IOSrvData}. */
record ModbusSettings(SettingFields fields) {

    private static final int TCP_PORT = 502;

    /** A Modbus unit id, with the line that leads to the unit. */
    record Unit(ModbusLine line, int id) {}

    boolean isEnabled(String topic) {
        return !fields.get("Enabled" + topic).strip().equals("0");
    }

    Duration period(String topic) {
        return Duration.ofMillis(fields.number("PollRate" + topic, 10, Integer.MAX_VALUE, 2000));
    }

    /**
     * Reads {@code [unit[,host[:port]]]}. What is left out comes from the topic, and without a host the unit is on the
     * serial port. Throws an {@link IllegalArgumentException} with the reason.
     */
    Unit unit(String address, String topic) {
        String[] own = (address + ",").split(",", -1);
        String[] shared = (fields.get("GlobAddr" + topic) + ",").split(",", -1);
        String unit = firstNonEmpty(own[0], shared[0], "1");
        String host = firstNonEmpty(own[1], shared[1], fields.get("IPAddr" + topic));
        if (!unit.matches("\\d{1,3}") || Integer.parseInt(unit) > 0xFF || own.length > 3) {
            throw new IllegalArgumentException(
                    "behind the number come a unit from 0 to 255 and perhaps a host, as in 40001,1,10.0.0.5");
        }
        Duration timeout = Duration.ofMillis(fields.number("ReplyTO", 10, 60_000, 1000));
        return new Unit(host.isEmpty() ? serial(timeout) : tcp(host, timeout), Integer.parseInt(unit));
    }

    private static String firstNonEmpty(String... candidates) {
        return Stream.of(candidates)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static ModbusLine tcp(String host, Duration timeout) {
        try {
            RemoteServer server = RemoteServer.parse(host, TCP_PORT);
            return new ModbusLine.Tcp(server.host(), server.port(), timeout);
        } catch (Fault fault) {
            throw new IllegalArgumentException(Errors.quote(host) + " is no host", fault);
        }
    }

    private ModbusLine serial(Duration timeout) {
        return new ModbusLine.Serial(
                fields.number("ComPortNum", 1, 4, 1),
                new SerialSettings(
                        fields.number("Baudrate", 50, 4_000_000, 9600),
                        switch (fields.number("Parity", 0, 2, 0)) {
                            case 1 -> SerialSettings.Parity.ODD;
                            case 2 -> SerialSettings.Parity.EVEN;
                            default -> SerialSettings.Parity.NONE;
                        },
                        8,
                        fields.number("StopBit", 1, 2, 1),
                        SerialSettings.Flow.NONE),
                timeout);
    }
}
