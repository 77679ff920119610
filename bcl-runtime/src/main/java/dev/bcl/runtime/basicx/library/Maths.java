package dev.bcl.runtime.basicx.library;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.SINGLE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;

/** Functions of numbers. */
@Library("basicx")
public final class Maths {
    private Maths() {}

    @Builtin(name = "ACos", effect = Effect.PURE, safe = true, summary = "The arc cosine, in radians.")
    @Returns(SINGLE)
    public static float acos(@ByVal(SINGLE) float x) {
        return (float) Math.acos(x);
    }

    @Builtin(name = "ASin", effect = Effect.PURE, safe = true, summary = "The arc sine, in radians.")
    @Returns(SINGLE)
    public static float asin(@ByVal(SINGLE) float x) {
        return (float) Math.asin(x);
    }

    @Builtin(name = "Atn", effect = Effect.PURE, safe = true, summary = "The arc tangent, in radians.")
    @Returns(SINGLE)
    public static float atn(@ByVal(SINGLE) float x) {
        return (float) Math.atan(x);
    }

    @Builtin(name = "Cos", effect = Effect.PURE, safe = true, summary = "The cosine.")
    @Returns(SINGLE)
    public static float cos(@ByVal(SINGLE) float radians) {
        return (float) Math.cos(radians);
    }

    @Builtin(name = "Sin", effect = Effect.PURE, safe = true, summary = "The sine.")
    @Returns(SINGLE)
    public static float sin(@ByVal(SINGLE) float radians) {
        return (float) Math.sin(radians);
    }

    @Builtin(name = "Tan", effect = Effect.PURE, safe = true, summary = "The tangent.")
    @Returns(SINGLE)
    public static float tan(@ByVal(SINGLE) float radians) {
        return (float) Math.tan(radians);
    }

    @Builtin(name = "Exp", effect = Effect.PURE, safe = true, summary = "e to a power.")
    @Returns(SINGLE)
    public static float exp(@ByVal(SINGLE) float x) {
        return (float) Math.exp(x);
    }

    @Builtin(name = "Exp10", effect = Effect.PURE, safe = true, summary = "10 to a power.")
    @Returns(SINGLE)
    public static float exp10(@ByVal(SINGLE) float x) {
        return pow(10, x);
    }

    @Builtin(name = "Log", effect = Effect.PURE, safe = true, summary = "The natural logarithm.")
    @Returns(SINGLE)
    public static float log(@ByVal(SINGLE) float x) {
        return (float) Math.log(x);
    }

    @Builtin(name = "Log10", effect = Effect.PURE, safe = true, summary = "The logarithm to base 10.")
    @Returns(SINGLE)
    public static float log10(@ByVal(SINGLE) float x) {
        return (float) Math.log10(x);
    }

    @Builtin(name = "Sqr", effect = Effect.PURE, safe = true, summary = "The square root.")
    @Returns(SINGLE)
    public static float sqr(@ByVal(SINGLE) float x) {
        return (float) Math.sqrt(x);
    }

    @Builtin(name = "Pow", effect = Effect.PURE, safe = true, summary = "A power.")
    @Returns(SINGLE)
    public static float pow(@ByVal(SINGLE) float base, @ByVal(SINGLE) float exponent) {
        return (float) Math.pow(base, exponent);
    }

    @Builtin(name = "Fix", effect = Effect.PURE, safe = true, summary = "Drops the fraction.")
    @Returns(SINGLE)
    public static float fix(@ByVal(SINGLE) float x) {
        return (float) (x < 0 ? Math.ceil(x) : Math.floor(x));
    }

    @Builtin(name = "FlipBits", effect = Effect.PURE, safe = true, summary = "The bits in reverse order.")
    @Returns(BYTE)
    public static int flipBits(@ByVal(BYTE) int value) {
        return Integer.reverse(value) >>> 24;
    }

    @Builtin(name = ".POWER", effect = Effect.PURE)
    public static int power(int base, int exponent) {
        if (exponent < 0) {
            throw new Fault(-1, "an integer cannot be raised to the negative power " + exponent + "; use Singles");
        }
        int result = 1;
        for (int square = base, rest = exponent; rest != 0; rest >>= 1, square *= square) {
            result *= (rest & 1) == 0 ? 1 : square;
        }
        return result;
    }

    @Builtin(name = ".ABS", effect = Effect.PURE, safe = true)
    public static int abs(int x) {
        return Math.abs(x);
    }

    @Builtin(name = ".ABS", effect = Effect.PURE, safe = true)
    public static float abs(float x) {
        return Math.abs(x);
    }

    /** Ties go to the even number. */
    @Builtin(name = ".ROUND", effect = Effect.PURE, safe = true)
    public static int round(float x) {
        return (int) (long) Math.rint(x);
    }

    @Builtin(name = ".TRUNCATE", effect = Effect.PURE, safe = true)
    public static int truncate(float x) {
        return (int) (long) x;
    }

    @Builtin(name = ".UNSIGNED_REAL", effect = Effect.PURE, safe = true)
    public static float unsignedReal(int x) {
        return (float) Integer.toUnsignedLong(x);
    }

    @Builtin(name = ".REAL", effect = Effect.PURE, safe = true)
    public static float real(int bits) {
        return Float.intBitsToFloat(bits);
    }

    @Builtin(name = ".BITS", effect = Effect.PURE, safe = true)
    public static int bits(float x) {
        return Float.floatToRawIntBits(x);
    }

    @Builtin(name = ".BIT", effect = Effect.PURE)
    public static int bit(int value, int bit, int width) {
        return value >>> Ranges.check("the bit number", bit, 0, width - 1) & 1;
    }

    @Builtin(name = ".WITH_BIT", effect = Effect.PURE)
    public static int withBit(int value, int bit, int width, int set) {
        int mask = 1 << Ranges.check("the bit number", bit, 0, width - 1);
        return set == 0 ? value & ~mask : value | mask;
    }
}
