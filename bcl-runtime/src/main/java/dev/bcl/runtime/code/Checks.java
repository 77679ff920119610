package dev.bcl.runtime.code;

import java.util.Objects;

/**
 * The operations of generated code that can fail. They raise their own {@link Fault}, because HotSpot drops the stack
 * trace, and with it the source line, from the JVM's exceptions once those are frequent.
 */
public final class Checks {
    private Checks() {}

    /** The zero-based offset of an index into a dimension that starts at {@code low}. */
    public static int index(int index, int low, int count, String array) {
        try {
            // An intrinsic, which the JIT hoists out of counted loops like an array's own check.
            return Objects.checkIndex(index - low, count);
        } catch (IndexOutOfBoundsException e) {
            throw outside(index, low, count, array);
        }
    }

    public static int divide(int dividend, int divisor) {
        return dividend / nonZero(divisor);
    }

    public static int remainder(int dividend, int divisor) {
        return dividend % nonZero(divisor);
    }

    public static int divideUnsigned(int dividend, int divisor) {
        return Integer.divideUnsigned(dividend, nonZero(divisor));
    }

    public static int remainderUnsigned(int dividend, int divisor) {
        return Integer.remainderUnsigned(dividend, nonZero(divisor));
    }

    /** Refuses a call from {@code depth} (in the encoding of {@link Core#depth}) past {@code limit} levels. */
    public static void call(int depth, int limit) {
        if (depth >= limit * Core.LEVEL) {
            throw tooDeep(limit);
        }
    }

    /**
     * Where a rising counter must stop for this chunk of a loop: it goes on while the value before the step is below
     * the result. That is {@code room} further on at most, and never so far that the step passes {@code limit -
     * margin + 1} or wraps.
     */
    public static int risingStop(int counter, int limit, int margin, int room) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min((long) limit - margin, (long) counter + room));
    }

    /** The mirror image of {@link #risingStop}. */
    public static int fallingStop(int counter, int limit, int margin, int room) {
        return (int) Math.min(Integer.MAX_VALUE, Math.max((long) limit + margin, (long) counter - room));
    }

    private static int nonZero(int divisor) {
        if (divisor == 0) {
            throw new Fault(Fault.Kind.DIVISION, "division by zero");
        }
        return divisor;
    }

    private static Fault outside(int index, int low, int count, String array) {
        return new Fault(
                Fault.Kind.INDEX,
                "index " + index + " is outside " + array + ", which runs from " + low + " to " + (low + count - 1));
    }

    private static Fault tooDeep(int limit) {
        return new Fault(Fault.Kind.DEPTH, "subroutine calls are nested more than " + limit + " deep");
    }
}
