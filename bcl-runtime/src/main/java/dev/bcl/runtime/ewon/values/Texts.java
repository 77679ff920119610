package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.strings.GrowingText;
import dev.bcl.runtime.strings.Search;
import java.util.HexFormat;

/** String variables, their parts, and the functions on strings. */
@Library("ewon")
public final class Texts {
    /** The most characters in a string. */
    public static final int MAX_LENGTH = 16 << 20;

    /** The end of a part that is written without one. */
    static final int TO_THE_END = Integer.MAX_VALUE;

    private static final String[] CHARACTERS = new String[256];

    static {
        for (int code = 0; code < CHARACTERS.length; code++) {
            CHARACTERS[code] = String.valueOf((char) code);
        }
    }

    private Texts() {}

    /** Refuses a string of this length if it is past the limit. */
    public static void checkLength(long length) {
        if (length > MAX_LENGTH) {
            throw new Fault(
                    EwonErrors.OUT_OF_MEMORY, "out of memory: a string holds at most " + (MAX_LENGTH >> 20) + " MiB");
        }
    }

    @Builtin(name = ".newText", effect = Effect.PURE)
    public static GrowingText variable(String value) {
        GrowingText variable = new GrowingText();
        variable.set(value);
        return variable;
    }

    @Builtin(name = ".text", effect = Effect.PURE, safe = true)
    public static String value(GrowingText variable) {
        return variable.text();
    }

    @Builtin(name = ".set", effect = Effect.PURE)
    public static void set(GrowingText variable, String value) {
        variable.set(value);
    }

    @Builtin(name = ".append", effect = Effect.PURE)
    public static void append(GrowingText variable, String value) {
        checkLength((long) variable.length() + value.length());
        variable.append(value);
    }

    @Builtin(name = ".append", effect = Effect.PURE)
    public static void append(GrowingText variable, int number) {
        checkLength(variable.length() + 1L);
        variable.append(number);
    }

    @Builtin(name = ".snapshot", effect = Effect.PURE, safe = true)
    public static Object snapshot(GrowingText variable) {
        return variable.snapshot();
    }

    @Builtin(name = ".restore", effect = Effect.PURE, safe = true)
    public static void restore(GrowingText variable, Object snapshot) {
        variable.restore(snapshot);
    }

    @Builtin(name = ".length", effect = Effect.PURE, safe = true)
    public static int length(GrowingText variable) {
        return variable.length();
    }

    @Builtin(
            name = "LEN",
            effect = Effect.PURE,
            safe = true,
            usage = "LEN text$",
            summary = "The number of characters.")
    public static int length(String text) {
        return text.length();
    }

    @Builtin(name = ".join", effect = Effect.PURE)
    public static String join(String a, String b) {
        checkLength((long) a.length() + b.length());
        return a.concat(b);
    }

    @Builtin(name = ".join", effect = Effect.PURE)
    public static String join(String a, String b, String c) {
        checkLength((long) a.length() + b.length() + c.length());
        return a + b + c;
    }

    @Builtin(name = ".join", effect = Effect.PURE)
    public static String join(String a, String b, String c, String d) {
        checkLength((long) a.length() + b.length() + c.length() + d.length());
        return a + b + c + d;
    }

    @Builtin(name = ".differ", effect = Effect.PURE, safe = true)
    public static int differ(String left, String right) {
        return left.equals(right) ? 0 : 1;
    }

    @Builtin(name = ".order", effect = Effect.PURE, safe = true)
    public static int order(String left, String right) {
        return left.compareTo(right);
    }

    @Builtin(name = ".part", effect = Effect.PURE)
    public static String part(GrowingText variable, int position) {
        return offset(position) < variable.length() ? CHARACTERS[variable.charAt(position - 1) & 0xFF] : "";
    }

    /** What lies past the end is left out. */
    @Builtin(name = ".part", effect = Effect.PURE)
    public static String part(GrowingText variable, int first, int last) {
        int end = Math.min(last, variable.length());
        return offset(first) < end ? variable.slice(first - 1, end) : "";
    }

    @Builtin(name = ".setPart", effect = Effect.PURE)
    public static void setPart(GrowingText variable, int position, String value) {
        setPart(variable, position, position, value);
    }

    /** The value is cut or padded to fit the part, and a short string grows to hold the part. */
    @Builtin(name = ".setPart", effect = Effect.PURE)
    public static void setPart(GrowingText variable, int first, int last, String value) {
        int start = offset(first);
        long end = last == TO_THE_END ? Math.max(variable.length(), (long) start + value.length()) : last;
        if (end > start) {
            checkLength(end);
            variable.overwrite(start, fit(value, (int) end - start));
        }
    }

    /** A string cut or padded with blanks to a width. */
    static String fit(String value, int width) {
        return value.length() >= width ? value.substring(0, width) : value + " ".repeat(width - value.length());
    }

    private static int offset(int position) {
        if (position < 1) {
            throw new Fault(EwonErrors.INDEX, "a string's characters count from 1, not from " + position);
        }
        return position - 1;
    }

    @Builtin(
            name = "STR$",
            effect = Effect.PURE,
            safe = true,
            usage = "STR$ number",
            summary = "A number as text; a real in its shortest form.")
    public static String text(int value) {
        return Integer.toString(value);
    }

    @Builtin(name = "STR$", effect = Effect.PURE, safe = true)
    public static String text(float value) {
        return Numerals.shortest(value);
    }

    @Builtin(
            name = "CHR$",
            effect = Effect.PURE,
            usage = "CHR$ code",
            summary = "The character with a code from 0 to 255.")
    public static String character(int code) {
        return CHARACTERS[Errors.within(code, 0, 255, "a character's code")];
    }

    @Builtin(
            name = "ASCII",
            effect = Effect.PURE,
            safe = true,
            usage = "ASCII text$",
            summary = "The code of the first character, or 0.")
    public static int code(String text) {
        return text.isEmpty() ? 0 : text.charAt(0);
    }

    /** The device looks for a C string, so a zero byte ends what is wanted. */
    @Builtin(
            name = "INSTR",
            effect = Effect.PURE,
            safe = true,
            usage = "INSTR start, text$, wanted$",
            summary = "Where a string is in another, or 0.")
    public static int find(int start, String text, String wanted) {
        int zero = wanted.indexOf(0);
        return zero == 0
                ? 1
                : Search.find(text, zero < 0 ? wanted : wanted.substring(0, zero), Math.max(start, 1) - 1) + 1;
    }

    @Builtin(
            name = "LTRIM",
            effect = Effect.PURE,
            safe = true,
            usage = "LTRIM text$",
            summary = "The text without its leading blanks.")
    public static String trimLeft(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == ' ') {
            start++;
        }
        return text.substring(start);
    }

    @Builtin(
            name = "RTRIM",
            effect = Effect.PURE,
            safe = true,
            usage = "RTRIM text$",
            summary = "The text without its trailing blanks.")
    public static String trimRight(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    @Builtin(
            name = "HEX$",
            effect = Effect.PURE,
            safe = true,
            usage = "HEX$ integer",
            summary = "Eight hexadecimal digits.")
    public static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits(value);
    }

    @Builtin(name = "BIN$", effect = Effect.PURE, safe = true, usage = "BIN$ integer", summary = "32 binary digits.")
    public static String binary(int value) {
        return Long.toBinaryString(Integer.toUnsignedLong(value) | 1L << Integer.SIZE)
                .substring(1);
    }

    @Builtin(
            name = "DEC",
            effect = Effect.PURE,
            safe = true,
            usage = "DEC hex$",
            summary = "The low 32 bits of the hexadecimal number that the text starts with.")
    public static int fromHex(String text) {
        return FormatConversions.scanInteger(text, 16);
    }
}
