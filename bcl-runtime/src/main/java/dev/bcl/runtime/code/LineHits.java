package dev.bcl.runtime.code;

import java.util.Arrays;

/** Counts how often each probe of a program that is compiled for coverage was passed. */
public final class LineHits {
    private long[] counts = new long[0];

    public void hit(int probe) {
        if (probe >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * probe + 1);
        }
        counts[probe]++;
    }

    public long count(int probe) {
        return probe < counts.length ? counts[probe] : 0;
    }
}
