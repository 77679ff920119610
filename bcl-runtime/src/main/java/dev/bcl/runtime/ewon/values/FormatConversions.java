package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.ewon.EwonLexer;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import java.util.Locale;

/** FCNV and SFMT. */
@Library("ewon")
public final class FormatConversions {
    private static final int REAL_HIGH_FIRST = 1;
    private static final int REAL_LOW_FIRST = 2;
    private static final int CRC = 5;
    private static final int LRC = 6;
    private static final int INTEGER_HIGH_FIRST = 10;
    private static final int INTEGER_LOW_FIRST = 11;
    private static final int REAL_AS_TEXT = 20;
    private static final int INTEGER_AS_TEXT = 30;
    private static final int TIME = 40;

    private FormatConversions() {}

    @Builtin(
            name = "FCNV",
            effect = Effect.PURE,
            usage = "FCNV text$, type[, size[, format$]]",
            summary = "The number, checksum or time that a string holds.")
    public static Object read(String text, int type) {
        return read(text, type, 0, "");
    }

    @Builtin(name = "FCNV", effect = Effect.PURE)
    public static Object read(String text, int type, int size) {
        return read(text, type, size, "");
    }

    @Builtin(name = "FCNV", effect = Effect.PURE)
    public static Object read(String whole, int type, int size, String format) {
        String text = size > 0 && size < whole.length() ? whole.substring(0, size) : whole;
        return switch (type) {
            case REAL_HIGH_FIRST, REAL_LOW_FIRST ->
                Any.of(Float.intBitsToFloat(unpack(whole, Float.BYTES, type == REAL_HIGH_FIRST)));
            case CRC -> Any.of(crc(text));
            case LRC -> Any.of(text.chars().sum() & 0xFF);
            case INTEGER_HIGH_FIRST, INTEGER_LOW_FIRST -> Any.of(unpack(whole, size, type == INTEGER_HIGH_FIRST));
            case REAL_AS_TEXT -> Any.of(scanReal(text));
            case INTEGER_AS_TEXT -> Any.of(scanInteger(text, radix(format)));
            case TIME -> Any.of((int) Dates.seconds(Dates.given(text)));
            default -> throw Errors.invalid("FCNV has the types 1, 2, 5, 6, 10, 11, 20, 30 and 40, not " + type);
        };
    }

    private static int radix(String format) {
        String lower = format.trim().toLowerCase(Locale.ROOT);
        return lower.endsWith("x") ? 16 : lower.endsWith("o") ? 8 : 10;
    }

    private static int unpack(String bytes, int size, boolean highFirst) {
        if (Errors.within(size, 1, Integer.BYTES, "the size") > bytes.length()) {
            throw Errors.invalid("FCNV needs " + size + " characters here, not " + bytes.length());
        }
        int value = 0;
        for (int i = 0; i < size; i++) {
            value = value << Byte.SIZE | bytes.charAt(highFirst ? i : size - 1 - i);
        }
        return value;
    }

    /** The CRC-16 of Modbus: the polynomial 0x8005, reflected. */
    private static int crc(String bytes) {
        int crc = 0xFFFF;
        for (int i = 0; i < bytes.length(); i++) {
            crc ^= bytes.charAt(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc >>> 1) ^ (-(crc & 1) & 0xA001);
            }
        }
        return crc;
    }

    private static float scanReal(String given) {
        String text = given.trim();
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = EwonLexer.numberEnd(text, start);
        return end == start ? 0 : Float.parseFloat(text.substring(0, end));
    }

    /** The low 32 bits of the number that a text starts with, or 0. */
    static int scanInteger(String given, int radix) {
        String text = given.trim();
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        at += radix == 16 && text.regionMatches(true, at, "0x", 0, 2) ? 2 : 0;
        int value = 0;
        while (at < text.length() && Character.digit(text.charAt(at), radix) >= 0) {
            value = value * radix + Character.digit(text.charAt(at++), radix);
        }
        return text.startsWith("-") ? -value : value;
    }

    @Builtin(
            name = "SFMT",
            effect = Effect.PURE,
            usage = "SFMT number, type[, size[, format$]]",
            summary = "A number as bytes, as formatted text or as a date.")
    public static String write(Object number, int type) {
        return write(number, type, 0);
    }

    @Builtin(name = "SFMT", effect = Effect.PURE)
    public static String write(Object number, int type, int size) {
        return write(number, type, size, type == REAL_AS_TEXT ? "%f" : "%d");
    }

    @Builtin(name = "SFMT", effect = Effect.PURE)
    public static String write(Object number, int type, int size, String format) {
        return switch (type) {
            case REAL_HIGH_FIRST, REAL_LOW_FIRST ->
                pack(Float.floatToRawIntBits(Any.real(number)), Float.BYTES, type == REAL_HIGH_FIRST);
            case INTEGER_HIGH_FIRST, INTEGER_LOW_FIRST -> pack(Any.integer(number), size, type == INTEGER_HIGH_FIRST);
            case REAL_AS_TEXT -> sized(Printf.real(format, Any.real(number)), size);
            case INTEGER_AS_TEXT -> sized(Printf.real(format, Any.integer(number)), size);
            case TIME -> {
                if (!(Any.spelt(number) instanceof Integer seconds)) {
                    throw new Fault(
                            EwonErrors.SYNTAX, "SFMT takes a time as an integer; a real is too coarse to hold one");
                }
                yield sized(Dates.show(Integer.toUnsignedLong(seconds)), size);
            }
            default -> throw Errors.invalid("SFMT has the types 1, 2, 10, 11, 20, 30 and 40, not " + type);
        };
    }

    private static String sized(String text, int size) {
        Texts.checkLength(size);
        return size > 0 ? Texts.fit(text, size) : text;
    }

    private static String pack(int value, int size, boolean highFirst) {
        char[] bytes = new char[Errors.within(size, 1, Integer.BYTES, "the size")];
        for (int i = 0; i < size; i++) {
            bytes[highFirst ? size - 1 - i : i] = (char) ((value >>> (i * Byte.SIZE)) & 0xFF);
        }
        return new String(bytes);
    }
}
