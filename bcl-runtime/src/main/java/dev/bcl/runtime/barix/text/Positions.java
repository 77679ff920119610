package dev.bcl.runtime.barix.text;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.strings.Buffer;

/** The built-ins that take positions in strings, which count from 1. */
@Library("bcl")
public final class Positions {
    private Positions() {}

    @Builtin(
            name = "INSTR",
            effect = Effect.PURE,
            safe = true,
            usage = "INSTR(from, text$, wanted$)",
            summary =
                    "The position of the first match from a position on, or 0. A negative position searches from there to the next zero byte.")
    public static int find(int from, String text, String wanted) {
        return Spans.find(text, wanted, Math.abs(from) - 1) + 1;
    }

    @Builtin(name = "INSTR", effect = Effect.PURE, safe = true)
    public static int find(int from, Buffer variable, String wanted) {
        if (from >= 0) {
            return find(from, variable.text(), wanted);
        }
        int offset = -(from + 1);
        int found =
                offset < variable.capacity() ? find(1, Spans.text(variable, offset, Integer.MAX_VALUE, 1), wanted) : 0;
        return found == 0 ? 0 : offset + found;
    }

    @Builtin(
            name = "MID$",
            effect = Effect.PURE,
            usage = "MID$(text$, position [, count])",
            summary = "A part of a string. In a variable it may start behind a zero byte.")
    public static String part(String text, int position, int count) {
        return Spans.text(text, position - 1, count, 1);
    }

    @Builtin(name = "MID$", effect = Effect.PURE)
    public static String part(String text, int position) {
        return part(text, position, Integer.MAX_VALUE);
    }

    @Builtin(name = "MID$", effect = Effect.PURE)
    public static String part(Buffer variable, int position, int count) {
        return Spans.text(variable, position - 1, count, 1);
    }

    @Builtin(name = "MID$", effect = Effect.PURE)
    public static String part(Buffer variable, int position) {
        return part(variable, position, Integer.MAX_VALUE);
    }

    @Builtin(
            name = "MIDGET",
            effect = Effect.PURE,
            usage = "MIDGET(buffer$, position, width)",
            summary = "The number in 1, 2 or 4 bytes, low byte first; a negative width takes the high byte first.")
    public static int get(Buffer variable, int position, int width) {
        return Spans.get(variable, position - 1, width, 1);
    }

    @Builtin(
            name = "MIDSET",
            effect = Effect.PURE,
            usage = "MIDSET buffer$, position, width, number",
            summary = "Stores a number as MIDGET reads it.")
    public static void set(Buffer variable, int position, int width, int number) {
        Spans.set(variable, position - 1, width, number, 1);
    }

    @Builtin(
            name = "MIDCPY",
            effect = Effect.PURE,
            usage = "MIDCPY buffer$, position, count, source$ [, from]",
            summary = "Overwrites bytes with those of another string.")
    public static void copy(Buffer variable, int position, int count, Buffer source, int from) {
        Spans.copy(variable, position - 1, count, source.bytes(), from - 1, 1);
    }

    @Builtin(name = "MIDCPY", effect = Effect.PURE)
    public static void copy(Buffer variable, int position, int count, Buffer source) {
        copy(variable, position, count, source, 1);
    }

    @Builtin(name = "MIDCPY", effect = Effect.PURE)
    public static void copy(Buffer variable, int position, int count, String source, int from) {
        Spans.copy(variable, position - 1, count, Spans.bytes(source), from - 1, 1);
    }

    @Builtin(name = "MIDCPY", effect = Effect.PURE)
    public static void copy(Buffer variable, int position, int count, String source) {
        copy(variable, position, count, source, 1);
    }
}
