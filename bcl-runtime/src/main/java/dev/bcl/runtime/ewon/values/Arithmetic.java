package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;

/** The functions and operators on numbers that the IR does not have. */
@Library("ewon")
public final class Arithmetic {
    private Arithmetic() {}

    @Builtin(name = ".divide", effect = Effect.PURE)
    public static float divide(float dividend, float divisor) {
        if (divisor == 0) {
            throw new Fault(EwonErrors.MATH, "division by zero");
        }
        return dividend / divisor;
    }

    @Builtin(name = ".power", effect = Effect.PURE)
    public static float power(float base, float exponent) {
        float result = exponent == 2 ? base * base : (float) Math.pow(base, exponent);
        if (!Float.isFinite(result)) {
            throw new Fault(
                    EwonErrors.MATH,
                    Numerals.shortest(base) + " to the power of " + Numerals.shortest(exponent) + " is no real");
        }
        return result;
    }

    @Builtin(name = ".bit", effect = Effect.PURE)
    public static int bit(int value, int position) {
        return value >>> Errors.within(position, 0, Integer.SIZE - 1, "a bit's position") & 1;
    }

    @Builtin(name = ".or", effect = Effect.PURE, safe = true)
    public static int or(float left, float right) {
        return left != 0 || right != 0 ? 1 : 0;
    }

    /** Whether a FOR loop goes on. */
    @Builtin(name = ".within", effect = Effect.PURE, safe = true)
    public static int within(int counter, int limit, int step) {
        return (step < 0 ? counter >= limit : counter <= limit) ? 1 : 0;
    }

    @Builtin(name = ".within", effect = Effect.PURE, safe = true)
    public static int within(float counter, float limit, float step) {
        return (step < 0 ? counter >= limit : counter <= limit) ? 1 : 0;
    }

    @Builtin(
            name = "ABS",
            effect = Effect.PURE,
            safe = true,
            usage = "ABS number",
            summary = "The number without its sign.")
    public static int abs(int value) {
        return Math.abs(value);
    }

    @Builtin(name = "ABS", effect = Effect.PURE, safe = true)
    public static float abs(float value) {
        return Math.abs(value);
    }

    @Builtin(name = "ABS", effect = Effect.PURE)
    public static Object abs(Object value) {
        return Any.spelt(value) instanceof Integer whole ? Any.of(abs(whole.intValue())) : Any.of(abs(Any.real(value)));
    }

    @Builtin(
            name = "INT",
            effect = Effect.PURE,
            safe = true,
            usage = "INT real",
            summary = "The whole part, still as a real.")
    public static float whole(float value) {
        return Math.abs(value) < 1e9f ? (float) (int) value : value;
    }

    /** As a real, a time in seconds would lose its last digits. */
    @Builtin(name = "INT", effect = Effect.PURE, safe = true)
    public static int whole(int value) {
        return value;
    }

    @Builtin(name = "INT", effect = Effect.PURE)
    public static Object whole(Object value) {
        return Any.spelt(value) instanceof Integer whole ? whole : Any.of(whole(Any.real(value)));
    }

    @Builtin(name = "SGN", effect = Effect.PURE, safe = true, usage = "SGN number", summary = "-1, 0 or 1.")
    public static int sign(float value) {
        return value > 0 ? 1 : value < 0 ? -1 : 0;
    }

    @Builtin(name = "SQRT", effect = Effect.PURE, usage = "SQRT number", summary = "The square root, as a real.")
    public static float root(float value) {
        if (value < 0) {
            throw new Fault(EwonErrors.MATH, "SQRT of a negative number");
        }
        return (float) Math.sqrt(value);
    }

    @Builtin(name = "PI", effect = Effect.PURE, safe = true, usage = "PI", summary = "3.141593.")
    public static float pi() {
        return (float) Math.PI;
    }
}
