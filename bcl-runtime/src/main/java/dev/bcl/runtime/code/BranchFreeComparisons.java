package dev.bcl.runtime.code;

/** Comparisons that give 1 or 0 without a branch, with which generated code counts the tokens of a small IF. */
public final class BranchFreeComparisons {
    private BranchFreeComparisons() {}

    public static int less(int a, int b) {
        return (int) (((long) a - b) >>> (Long.SIZE - 1));
    }

    public static int atMost(int a, int b) {
        return (int) (((long) a - b - 1) >>> (Long.SIZE - 1));
    }

    public static int unequal(int a, int b) {
        return ((a - b) | (b - a)) >>> (Integer.SIZE - 1);
    }
}
