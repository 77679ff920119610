package dev.bcl.runtime.barix.text;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.strings.Buffer;

/**
 * What the usual uses of {@code MID$(variable$, position, count)} compile to. They read the substring in place, without
 * allocating a string. {@code origin} is the first position: 1, or 0 in the 2004 edition.
 */
@Library({"bcl", "bcl-2004"})
public final class Substrings {
    private Substrings() {}

    @Builtin(name = ".assignPart", effect = Effect.PURE)
    public static void assign(Reporter reporter, Buffer target, Buffer source, int position, int count, int origin) {
        int from = position - origin;
        int to = Spans.end(source, from, count, origin);
        if (!target.copy(0, source, from, to)) {
            Assignments.assign(reporter, target, source.slice(from, to));
        }
    }

    @Builtin(name = ".appendPart", effect = Effect.PURE)
    public static void append(
            Reporter reporter, Buffer target, Buffer source, int position, int count, int origin, int bufferSize) {
        int from = position - origin;
        int to = Spans.end(source, from, count, origin);
        if (!target.copy(target.length(), source, from, to)) {
            Assignments.append(reporter, target, source.slice(from, to), bufferSize);
        }
    }

    @Builtin(name = ".partEquals", effect = Effect.PURE)
    public static int equal(Buffer source, int position, int count, int origin, String text) {
        int from = position - origin;
        return source.holds(from, Spans.end(source, from, count, origin), text) ? 1 : 0;
    }

    @Builtin(name = ".valueOfPart", effect = Effect.PURE)
    public static int value(Buffer source, int position, int count, int origin) {
        int from = position - origin;
        return StringFunctions.value(source.bytes(), from, Spans.end(source, from, count, origin));
    }
}
