package dev.bcl.runtime.barix.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.base.text.AsciiCase;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.strings.Buffer;

/** BCL's functions on whole strings. */
@Library({"bcl", "bcl-2004"})
public final class StringFunctions {
    private static final String[] CHARACTERS = new String[256];

    static {
        CHARACTERS[0] = "";
        for (int code = 1; code < CHARACTERS.length; code++) {
            CHARACTERS[code] = String.valueOf((char) code);
        }
    }

    private StringFunctions() {}

    @Builtin(
            name = "LEN",
            effect = Effect.PURE,
            safe = true,
            usage = "LEN(text$)",
            summary = "The number of characters before the first zero byte.")
    public static int length(String text) {
        return text.length();
    }

    @Builtin(name = "LEN", effect = Effect.PURE, safe = true)
    public static int length(Buffer variable) {
        return variable.length();
    }

    @Builtin(
            name = "ASC",
            effect = Effect.PURE,
            safe = true,
            usage = "ASC(text$)",
            summary = "The code of the first character; 0 for an empty string.")
    public static int code(String text) {
        return text.isEmpty() ? 0 : text.charAt(0);
    }

    @Builtin(name = "ASC", effect = Effect.PURE, safe = true)
    public static int code(Buffer variable) {
        return variable.bytes()[0] & 0xFF;
    }

    @Builtin(
            name = "CHR$",
            effect = Effect.PURE,
            safe = true,
            usage = "CHR$(code)",
            summary = "The character for the low 8 bits of a number; empty for 0.")
    public static String character(int code) {
        return CHARACTERS[code & 0xFF];
    }

    @Builtin(name = "STR$", effect = Effect.PURE, safe = true, usage = "STR$(number)", summary = "A number in decimal.")
    public static String decimal(int number) {
        return Integer.toString(number);
    }

    @Builtin(
            name = "VAL",
            effect = Effect.PURE,
            safe = true,
            usage = "VAL(text$)",
            summary = "The decimal number at the start of a string, after any blanks; 0 if there is none.")
    public static int value(String text) {
        return value(text.getBytes(ISO_8859_1), 0, text.length());
    }

    @Builtin(name = "VAL", effect = Effect.PURE, safe = true)
    public static int value(Buffer variable) {
        return value(variable.bytes(), 0, variable.length());
    }

    static int value(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && (bytes[at] & 0xFF) <= ' ') {
            at++;
        }
        int sign = at < to ? bytes[at] : ' ';
        int value = 0;
        for (at += sign == '-' || sign == '+' ? 1 : 0; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            value = value * 10 + bytes[at] - '0';
        }
        return sign == '-' ? -value : value;
    }

    @Builtin(
            name = "LCASE$",
            effect = Effect.PURE,
            safe = true,
            usage = "LCASE$(text$)",
            summary = "The string with A to Z in lower case.")
    public static String lowerCase(String text) {
        return AsciiCase.lower(text);
    }

    @Builtin(
            name = "UCASE$",
            effect = Effect.PURE,
            safe = true,
            usage = "UCASE$(text$)",
            summary = "The string with a to z in upper case.")
    public static String upperCase(String text) {
        return AsciiCase.upper(text);
    }
}
