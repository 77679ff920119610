package dev.bcl.runtime.barix.text;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.strings.Buffer;

/**
 * What the usual uses of {@code MID$(variable$, position, count)} compile to. They read the part where it lies, and make
 * no string of it. {@code origin} is what the edition calls the first position.
 */
@Library({"bcl", "bcl-2004"})
public final class Parts {
    private Parts() {}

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
        return Conversions.value(source.bytes(), from, Spans.end(source, from, count, origin));
    }
}
