package dev.bcl.runtime.barix.text;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Library;

/** BCL's functions on integers and arrays. */
@Library({"bcl", "bcl-2004"})
public final class IntegerFunctions {
    private IntegerFunctions() {}

    /** A negative exponent divides, and so gives 0 unless the base is 1 or -1. */
    @Builtin(name = ".power", effect = Effect.PURE)
    public static int power(int base, int exponent) {
        if (exponent < 0) {
            return Checks.divide(1, base) == 0 ? 0 : (exponent & 1) == 0 ? 1 : base;
        }
        int result = 1;
        int square = base;
        for (int bits = exponent; bits != 0; bits >>= 1) {
            result *= (bits & 1) != 0 ? square : 1;
            square *= square;
        }
        return result;
    }

    @Builtin(
            name = "SHL",
            effect = Effect.PURE,
            safe = true,
            usage = "SHL(number, bits)",
            summary = "Shifts left; 0 unless bits is 0 to 31.")
    public static int shiftLeft(int number, int bits) {
        return (bits & -Integer.SIZE) == 0 ? number << bits : 0;
    }

    @Builtin(
            name = "SHR",
            effect = Effect.PURE,
            safe = true,
            usage = "SHR(number, bits)",
            summary = "Shifts right, filling with zeros; 0 unless bits is 0 to 31.")
    public static int shiftRight(int number, int bits) {
        return (bits & -Integer.SIZE) == 0 ? number >>> bits : 0;
    }

    @Builtin(
            name = "FIND",
            effect = Effect.PURE,
            usage = "FIND(key, array [, column])",
            summary = "The first row, from 0, that holds the key in a column; -1 if none does.")
    public static int find(int key, int[] cells, int columns, int column) {
        for (int at = Checks.index(column, 0, columns, "the array's second dimension");
                at < cells.length;
                at += columns) {
            if (cells[at] == key) {
                return at / columns;
            }
        }
        return -1;
    }

    @Builtin(name = "FIND", effect = Effect.PURE)
    public static int find(int key, int[] cells, int columns) {
        return find(key, cells, columns, 0);
    }
}
