package dev.bcl.hal.flexy.ioservers.modbus;

import dev.bcl.hal.io.modbus.ModbusRefusal;
import dev.bcl.hal.io.modbus.client.ExceptionReply;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.hal.io.modbus.client.ModbusRequest;
import dev.bcl.hal.io.modbus.client.RegisterFormat;
import dev.bcl.hal.io.modbus.client.Span;
import dev.bcl.hal.io.modbus.client.Table;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a value is in a unit, and in what form.
 *
 * @param bit the one bit of a register that counts, or -1
 */
record ValueAddress(Span span, RegisterFormat format, boolean lowFirst, int bit) {
    private static final Pattern FORM = Pattern.compile("(\\+?)(\\d{1,6})([WIDELMFH]?)(?:#(\\d{1,2}))?");

    /** Reads the first part of a tag's address. Throws an {@link IllegalArgumentException} with the reason. */
    static ValueAddress parse(String text, int unit) {
        Matcher parts = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "write a number such as 40001, and behind it perhaps W, I, D, E, L, M, F or H");
        }
        int number = Integer.parseInt(parts.group(2));
        int size = parts.group(1).isEmpty() ? 10_000 : 100_000;
        Table table = switch (number % size == 0 ? -1 : number / size) {
            case 0 -> Table.COIL;
            case 1 -> Table.DISCRETE_INPUT;
            case 3 -> Table.INPUT_REGISTER;
            case 4 -> Table.HOLDING_REGISTER;
            default ->
                throw new IllegalArgumentException(
                        "coils count from 1, contacts from 10001, input registers from 30001 and holding registers from 40001;"
                                + " six digits need a + before them");
        };
        String suffix = parts.group(3);
        RegisterFormat format = switch (suffix) {
            case "I" -> RegisterFormat.INT16;
            case "D", "E" -> RegisterFormat.UINT32;
            case "L", "M" -> RegisterFormat.INT32;
            case "F", "H" -> RegisterFormat.FLOAT32;
            default -> RegisterFormat.UINT16;
        };
        int bit = parts.group(4) == null ? -1 : Integer.parseInt(parts.group(4));
        if ((table.holdsBits() && (bit >= 0 || !suffix.isEmpty()))
                || (bit >= 0 && (bit > 15 || format.registers() > 1))) {
            throw new IllegalArgumentException("a letter is for registers, and #0 to #15 for a register of 16 bits");
        }
        return new ValueAddress(
                new Span(unit, table, number % size - 1, format.registers()), format, "DLF".contains(suffix), bit);
    }

    /** Decodes the value from the {@code words} that were read for the span {@code read}, which contains it. */
    double decode(Span read, int[] words) {
        int index = span.address() - read.address();
        return bit >= 0 ? words[index] >> bit & 1 : format.decode(words, index, lowFirst);
    }

    /** Writes registers with function 16, or with 6 to a unit that lacks that. */
    void write(ModbusClient client, double raw) throws IOException {
        if (span.table().holdsBits()) {
            client.send(ModbusRequest.write(span, raw != 0 ? 1 : 0));
            return;
        }
        int[] words = bit < 0
                ? format.encode(raw, lowFirst)
                : new int[] {(client.send(ModbusRequest.read(span))[0] & ~(1 << bit)) | (raw != 0 ? 1 << bit : 0)};
        try {
            client.send(ModbusRequest.writeMultiple(span, words));
        } catch (ExceptionReply e) {
            if (e.code() != ModbusRefusal.ILLEGAL_FUNCTION) {
                throw e;
            }
            for (int i = 0; i < words.length; i++) {
                client.send(ModbusRequest.write(new Span(span.unit(), span.table(), span.address() + i, 1), words[i]));
            }
        }
    }
}
