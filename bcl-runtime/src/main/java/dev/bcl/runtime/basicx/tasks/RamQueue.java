package dev.bcl.runtime.basicx.tasks;

import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Fault;

/** A queue as it lies in RAM: its capacity, the offset of its oldest byte, its length, a mark, and then the data. */
public record RamQueue(Ram ram, int address) {
    static final int OVERHEAD = 9;

    private static final int HEAD = 2;
    private static final int LENGTH = 4;
    private static final int MARK = 6;
    private static final int OPEN = 0x51_55_45;

    void open(int size) {
        ram.put(address, 2, size - OVERHEAD);
        ram.put(address + HEAD, 4, 0);
        ram.put(address + MARK, 3, OPEN);
    }

    /** Whether OpenQueue has been called, and the program has not overwritten the header since. */
    public boolean isOpen() {
        return ram.get(address + MARK, 3) == OPEN && capacity() > 0 && length() <= capacity();
    }

    /** The queue, which must be open. */
    RamQueue checked() {
        if (!isOpen()) {
            throw new Fault(-1, "the queue " + ram.name(address) + " is not open; call OpenQueue first");
        }
        return this;
    }

    int capacity() {
        return ram.get(address, 2);
    }

    public int length() {
        return ram.get(address + LENGTH, 2);
    }

    public int room() {
        return capacity() - length();
    }

    void add(byte[] data) {
        int capacity = capacity();
        int length = length();
        int tail = ram.get(address + HEAD, 2) + length;
        for (int i = 0; i < data.length; i++) {
            ram.poke(address + OVERHEAD + (tail + i) % capacity, data[i]);
        }
        ram.put(address + LENGTH, 2, length + data.length);
    }

    /** The oldest bytes. */
    public byte[] first(int count) {
        int capacity = capacity();
        int head = ram.get(address + HEAD, 2);
        byte[] data = new byte[count];
        for (int i = 0; i < count; i++) {
            data[i] = (byte) ram.peek(address + OVERHEAD + (head + i) % capacity);
        }
        return data;
    }

    void drop(int count) {
        ram.put(address + HEAD, 2, (ram.get(address + HEAD, 2) + count) % capacity());
        ram.put(address + LENGTH, 2, length() - count);
    }
}
