package dev.bcl.runtime.barix.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.runtime.strings.Latin1;

/** What BCL's string operators and assignments compile to. */
@Library({"bcl", "bcl-2004"})
public final class Assignments {
    private static final int LOST_IN_CONCATENATION = 57;
    private static final int LOST_IN_ASSIGNMENT = 58;

    private Assignments() {}

    @Builtin(name = ".text", effect = Effect.PURE, safe = true)
    public static String text(Buffer variable) {
        return variable.text();
    }

    @Builtin(name = ".equal", effect = Effect.PURE, safe = true)
    public static int equal(String a, String b) {
        return a.equals(b) ? 1 : 0;
    }

    @Builtin(name = ".equal", effect = Effect.PURE, safe = true)
    public static int equal(Buffer a, String b) {
        return a.holds(0, a.length(), b) ? 1 : 0;
    }

    /** The device joins strings in a buffer as large as the largest string variable. */
    @Builtin(name = ".join", effect = Effect.PURE)
    public static String join(Reporter reporter, String a, String b, int bufferSize) {
        String joined = a.concat(b);
        if (joined.length() < bufferSize) {
            return joined;
        }
        warnJoin(reporter, bufferSize);
        return joined.substring(0, bufferSize - 1);
    }

    @Builtin(name = ".assign", effect = Effect.PURE)
    public static void assign(Reporter reporter, Buffer variable, String value) {
        if (!variable.set(value)) {
            warnAssignment(reporter, variable);
        }
    }

    /** One step of {@code a$ = a$ + …}, for a variable no larger than the joining buffer. */
    @Builtin(name = ".append", effect = Effect.PURE)
    public static void append(Reporter reporter, Buffer variable, String value, int bufferSize) {
        int start = variable.length();
        int count = value.length();
        if (count < variable.capacity() - start) {
            Latin1.put(value, count, variable.bytes(), start);
            variable.endAt(start + count);
        } else if (!variable.append(value)) {
            warnAppend(reporter, variable, start + count, bufferSize);
        }
    }

    /** One step of {@code a$ = a$ + STR$(n)}. */
    @Builtin(name = ".append", effect = Effect.PURE)
    public static void append(Reporter reporter, Buffer variable, int number, int bufferSize) {
        int start = variable.length();
        if (number < 0 || variable.capacity() - start <= Latin1.MAX_NUMBER_LENGTH) {
            append(reporter, variable, Integer.toString(number), bufferSize);
        } else {
            variable.endAt(Latin1.putDigits(number, variable.bytes(), start));
        }
    }

    /** Assigns a value that may hold zero bytes. */
    @Builtin(name = ".assignBytes", effect = Effect.PURE)
    public static void assignBytes(Reporter reporter, Buffer variable, String value) {
        bind(variable, value);
        if (value.length() > variable.capacity()) {
            warnAssignment(reporter, variable);
        }
    }

    @Builtin(name = ".untilZero", effect = Effect.PURE, safe = true)
    public static String untilZero(String value) {
        int zero = value.indexOf(0);
        return zero < 0 ? value : value.substring(0, zero);
    }

    /** All bytes of a variable that a LOCAL is about to hide. */
    @Builtin(name = ".save", effect = Effect.PURE, safe = true)
    public static String save(Buffer variable) {
        return variable.slice(0, variable.capacity());
    }

    /** Gives a LOCAL its argument, or a variable what {@link #save} took. */
    @Builtin(name = ".bind", effect = Effect.PURE, safe = true)
    public static void bind(Buffer variable, String value) {
        int room = value.indexOf(0) < 0 && value.length() > variable.capacity()
                ? variable.capacity() - 1
                : variable.capacity();
        variable.fill(value.getBytes(ISO_8859_1), 0, Math.min(value.length(), room));
    }

    private static void warnAppend(Reporter reporter, Buffer variable, int length, int bufferSize) {
        if (length >= bufferSize) {
            warnJoin(reporter, bufferSize);
        }
        if (variable.capacity() < bufferSize) {
            warnAssignment(reporter, variable);
        }
    }

    private static void warnJoin(Reporter reporter, int bufferSize) {
        reporter.warn(
                LOST_IN_CONCATENATION,
                "the joined string was cut to " + (bufferSize - 1) + " characters; DIM a larger string");
    }

    static void warnAssignment(Reporter reporter, Buffer variable) {
        reporter.warn(
                LOST_IN_ASSIGNMENT,
                "the string was cut to the " + (variable.capacity() - 1)
                        + " characters that its variable holds; DIM it larger");
    }
}
