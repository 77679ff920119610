package dev.bcl.hal.barix.io;

import java.util.Arrays;

/**
 * The kind of register at each I/O address of a target. A new map is plain memory, and the target adds its hardware. A
 * slot is the index of an address in the arrays that hold the registers.
 */
public final class IoMap {
    static final int NO_SLOT = -1;

    /** Hardware type, key count and module type, which lie far above the rest. */
    private static final int[] IDENTIFICATION = {60_000, 60_007, 60_008};

    private static final int FIRST_INPUT = 201;
    private static final int FIRST_COUNTER = 401;
    private static final int MEMORY_END = 1000;

    /** The addresses from 1 to this one are their own slots. The slots of {@link #IDENTIFICATION} follow. */
    final int last;

    private final RegisterKind[] kinds;
    private int countedInputs;

    /** A map of the addresses 1 to {@code last}, which is 1000 at least. */
    public IoMap(int last) {
        this.last = last;
        kinds = new RegisterKind[last + 1 + IDENTIFICATION.length];
        Arrays.fill(kinds, RegisterKind.IDENTITY);
        // Unconfirmed: unused bits among the outputs toggle and pulse like outputs, and unused counters have 32 bits.
        put(1, FIRST_INPUT - 1, RegisterKind.OUTPUT);
        put(FIRST_INPUT, FIRST_COUNTER - 1, RegisterKind.BIT);
        put(FIRST_COUNTER, 500, RegisterKind.LONG);
        put(501, MEMORY_END, RegisterKind.WORD);
    }

    /** Puts registers of a kind at a range of addresses, both ends included. */
    public IoMap put(int from, int to, RegisterKind kind) {
        Arrays.fill(kinds, from, to + 1, kind);
        return this;
    }

    /** Puts digital inputs from 201 on, each with a counter. */
    public IoMap countedInputs(int count) {
        countedInputs = count;
        return put(FIRST_INPUT, FIRST_INPUT + count - 1, RegisterKind.INPUT);
    }

    int slots() {
        return kinds.length;
    }

    RegisterKind kind(int slot) {
        return kinds[slot];
    }

    int slot(int address) {
        if (address >= 1 && address <= last) {
            return address;
        }
        int index = Arrays.binarySearch(IDENTIFICATION, address);
        return index < 0 ? NO_SLOT : last + 1 + index;
    }

    int address(int slot) {
        return slot <= last ? slot : IDENTIFICATION[slot - last - 1];
    }

    /** The slot that counts an input's rising edges. Unconfirmed: counters lie two addresses apart. */
    int counter(int slot) {
        int input = slot - FIRST_INPUT;
        return input >= 0 && input < countedInputs ? FIRST_COUNTER + 2 * input : NO_SLOT;
    }

    /** The valid addresses, for messages. */
    String ranges() {
        return "1 to " + last + ", 60000, 60007 and 60008";
    }
}
