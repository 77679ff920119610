package dev.bcl.runtime.code;

/**
 * The operations of generated code that can fail. They raise their own {@link Fault}, because HotSpot drops the stack
 * trace, and with it the source line, from the JVM's exceptions once those are frequent.
 */
public final class Checks {
    private Checks() {}

    /** The zero-based offset of an index into a dimension that starts at {@code low}. */
    public static int index(int index, int low, int count, String array) {

        int offset = index - low;
        if (offset < 0 || offset >= count) {
            throw outside(index, low, count, array);
        }
        return offset;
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

    private static int nonZero(int divisor) {
        if (divisor == 0) {
            throw new Fault(Fault.Kind.DIVISION, "division by zero");
        }
        return divisor;
    }

    /** The fault for an index that is out of range. */
    public static Fault outside(int index, int low, int count, String array) {
        return new Fault(
                Fault.Kind.INDEX,
                "index " + index + " is outside " + array + ", which runs from " + low + " to " + (low + count - 1));
    }

    private static Fault tooDeep(int limit) {
        return new Fault(Fault.Kind.DEPTH, "subroutine calls are nested more than " + limit + " deep");
    }
}
