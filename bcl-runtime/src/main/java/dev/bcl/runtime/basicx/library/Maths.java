package dev.bcl.runtime.basicx.library;

import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;

/** Functions of numbers. */
@Library("basicx")
public final class Maths {
    private Maths() {}

    @Builtin(
            name = "ACOS",
            effect = Effect.PURE,
            safe = true,
            usage = "Function ACos(x As Single) As Single",
            summary = "The arc cosine, in radians.")
    public static float acos(float x) {
        return (float) Math.acos(x);
    }

    @Builtin(
            name = "ASIN",
            effect = Effect.PURE,
            safe = true,
            usage = "Function ASin(x As Single) As Single",
            summary = "The arc sine, in radians.")
    public static float asin(float x) {
        return (float) Math.asin(x);
    }

    @Builtin(
            name = "ATN",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Atn(x As Single) As Single",
            summary = "The arc tangent, in radians.")
    public static float atn(float x) {
        return (float) Math.atan(x);
    }

    @Builtin(
            name = "COS",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Cos(radians As Single) As Single",
            summary = "The cosine.")
    public static float cos(float x) {
        return (float) Math.cos(x);
    }

    @Builtin(
            name = "SIN",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Sin(radians As Single) As Single",
            summary = "The sine.")
    public static float sin(float x) {
        return (float) Math.sin(x);
    }

    @Builtin(
            name = "TAN",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Tan(radians As Single) As Single",
            summary = "The tangent.")
    public static float tan(float x) {
        return (float) Math.tan(x);
    }

    @Builtin(
            name = "EXP",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Exp(x As Single) As Single",
            summary = "e to a power.")
    public static float exp(float x) {
        return (float) Math.exp(x);
    }

    @Builtin(
            name = "EXP10",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Exp10(x As Single) As Single",
            summary = "10 to a power.")
    public static float exp10(float x) {
        return pow(10, x);
    }

    @Builtin(
            name = "LOG",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Log(x As Single) As Single",
            summary = "The natural logarithm.")
    public static float log(float x) {
        return (float) Math.log(x);
    }

    @Builtin(
            name = "LOG10",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Log10(x As Single) As Single",
            summary = "The logarithm to base 10.")
    public static float log10(float x) {
        return (float) Math.log10(x);
    }

    @Builtin(
            name = "SQR",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Sqr(x As Single) As Single",
            summary = "The square root.")
    public static float sqr(float x) {
        return (float) Math.sqrt(x);
    }

    @Builtin(
            name = "POW",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Pow(base As Single, exponent As Single) As Single",
            summary = "A power.")
    public static float pow(float base, float exponent) {
        return (float) Math.pow(base, exponent);
    }

    @Builtin(
            name = "FIX",
            effect = Effect.PURE,
            safe = true,
            usage = "Function Fix(x As Single) As Single",
            summary = "Drops the fraction.")
    public static float fix(float x) {
        return (float) (x < 0 ? Math.ceil(x) : Math.floor(x));
    }

    @Builtin(
            name = "FLIPBITS",
            effect = Effect.PURE,
            safe = true,
            usage = "Function FlipBits(value As Byte) As Byte",
            summary = "The bits in reverse order.")
    public static int flipBits(int value) {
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
