package dev.bcl.runtime.barix.text;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.strings.Buffer;

/** The built-ins that take positions in strings, as the 2004 edition has them: counted from 0. */
@Library("bcl-2004")
public final class Positions2004 {
    private Positions2004() {}

    @Builtin(
            name = "INSTR",
            effect = Effect.PURE,
            safe = true,
            usage = "INSTR(from, text$, wanted$)",
            summary = "The position, from 0, of the first match from a position on, or -1.")
    public static int find(int from, String text, String wanted) {
        return Spans.find(text, wanted, from);
    }

    @Builtin(
            name = "MID$",
            effect = Effect.PURE,
            usage = "MID$(text$, position [, count])",
            summary = "A part of a string, with positions from 0.")
    public static String part(String text, int position, int count) {
        return Spans.text(text, position, count, 0);
    }

    @Builtin(name = "MID$", effect = Effect.PURE)
    public static String part(String text, int position) {
        return part(text, position, Integer.MAX_VALUE);
    }

    @Builtin(name = "MID$", effect = Effect.PURE)
    public static String part(Buffer variable, int position, int count) {
        return Spans.text(variable, position, count, 0);
    }

    @Builtin(name = "MID$", effect = Effect.PURE)
    public static String part(Buffer variable, int position) {
        return part(variable, position, Integer.MAX_VALUE);
    }

    @Builtin(
            name = "MIDGET",
            effect = Effect.PURE,
            usage = "MIDGET(buffer$, position, width)",
            summary = "The number in 1, 2 or 4 bytes, with positions from 0.")
    public static int get(Buffer variable, int position, int width) {
        return Spans.get(variable, position, width, 0);
    }

    @Builtin(
            name = "MIDSET",
            effect = Effect.PURE,
            usage = "MIDSET buffer$, position, width, number",
            summary = "Overwrites bytes with a number, with positions from 0.")
    public static void set(Buffer variable, int position, int width, int number) {
        Spans.set(variable, position, width, number, 0);
    }

    @Builtin(
            name = "MIDCPY",
            effect = Effect.PURE,
            usage = "MIDCPY buffer$, position, count, source$",
            summary = "Inserts the first bytes of another string, with positions from 0.")
    public static void insert(Reporter reporter, Buffer variable, int position, int count, Buffer source) {
        insert(reporter, variable, position, count, source.bytes().clone());
    }

    @Builtin(name = "MIDCPY", effect = Effect.PURE)
    public static void insert(Reporter reporter, Buffer variable, int position, int count, String source) {
        insert(reporter, variable, position, count, Spans.bytes(source));
    }

    private static void insert(Reporter reporter, Buffer variable, int position, int count, byte[] source) {
        Spans.check("MIDCPY", variable.capacity(), position, count, 0);
        Spans.check("MIDCPY", source.length, 0, count, 0);
        byte[] bytes = variable.bytes();
        boolean overflows = position < variable.length() && variable.length() + count >= bytes.length;
        System.arraycopy(bytes, position, bytes, position + count, bytes.length - position - count);
        Spans.copy(variable, position, count, source, 0, 0);
        if (overflows) {
            bytes[bytes.length - 1] = 0;
            Assignments.warnAssignment(reporter, variable);
        }
    }
}
