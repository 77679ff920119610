package dev.bcl.hal.io.links;

import dev.bcl.hal.io.modbus.client.RegisterFormat;
import dev.bcl.hal.io.modbus.client.Span;
import dev.bcl.hal.io.modbus.client.Table;
import dev.bcl.hal.io.options.Fields;
import java.util.ArrayList;
import java.util.List;

/**
 * The coil, input or registers that a binding names.
 *
 * @param bit one bit of a register, or -1 for all
 */
record ModbusPlace(Span span, RegisterFormat format, boolean lowFirst, int bit) {

    private static final List<String> TABLES = List.of("coil", "discrete-input", "register", "input-register");

    /** Reads the place from a binding, which may have the keys in {@code others} too. */
    static ModbusPlace of(Fields fields, int linkUnit, List<String> others) {
        String key = fields.oneOf(TABLES);
        Table table = switch (key) {
            case "coil" -> Table.COIL;
            case "discrete-input" -> Table.DISCRETE_INPUT;
            case "register" -> Table.HOLDING_REGISTER;
            default -> Table.INPUT_REGISTER;
        };
        List<String> keys = new ArrayList<>(List.of(key, "unit"));
        keys.addAll(table.holdsBits() ? List.of() : List.of("format", "word-order"));
        keys.addAll(table.holdsBits() || fields.has("to") ? List.of() : List.of("bit"));
        keys.addAll(others);
        Link.allow(fields, keys);
        RegisterFormat format = fields.choice("format", RegisterFormat.UINT16);
        if (fields.has("bit") && format == RegisterFormat.FLOAT32) {
            throw fields.wrong("a float32 has no single bits");
        }
        return new ModbusPlace(
                new Span(
                        fields.integer("unit", 0, 0xFF, linkUnit),
                        table,
                        fields.integer(key, 0, 0x10000 - format.registers(), 0),
                        format.registers()),
                format,
                fields.choice("word-order", List.of("high-first", "low-first"), "high-first")
                        .equals("low-first"),
                fields.integer("bit", 0, 16 * format.registers() - 1, -1));
    }

    /** Decodes the value from the {@code values} of the span {@code read}, which contains it. */
    double decode(Span read, int[] values) {
        double value = format.decode(values, span.address() - read.address(), lowFirst);
        if (format == RegisterFormat.FLOAT32) {
            // So that 21.3 does not become 21.2999992370605.
            return Double.parseDouble(Float.toString((float) value));
        }
        return bit < 0 ? value : (double) ((long) value >> bit & 1);
    }

    int[] encode(double value) {
        return span.table().holdsBits() ? new int[] {value == 0 ? 0 : 1} : format.encode(value, lowFirst);
    }
}
