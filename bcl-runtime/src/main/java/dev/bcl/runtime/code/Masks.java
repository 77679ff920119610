package dev.bcl.runtime.code;

/** Comparisons without a branch, with which generated code charges fuel for a small IF. */
public final class Masks {
    private Masks() {}

    /** -1 if {@code a < b}, else 0. */
    public static int lessMask(int a, int b) {
        return (int) (((long) a - b) >> (Long.SIZE - 1));
    }

    /** -1 if {@code a != b}, else 0. */
    public static int unequalMask(int a, int b) {
        return ((a - b) | (b - a)) >> (Integer.SIZE - 1);
    }
}
