package dev.bcl.runtime.basicx.memory;

import dev.bcl.base.program.ScalarType;

/** A memory that is reached byte by byte. Numbers lie in it with the lowest byte first. */
public interface Bytes {
    int peek(int address);

    void write(int address, byte[] data);

    default byte[] read(int address, int count) {
        byte[] data = new byte[count];
        for (int i = 0; i < count; i++) {
            data[i] = (byte) peek(address + i);
        }
        return data;
    }

    /** A number of up to four bytes, without a sign. */
    default int get(int address, int size) {
        int bits = 0;
        for (int i = 0; i < size; i++) {
            bits |= peek(address + i) << (i * Byte.SIZE);
        }
        return bits;
    }

    default void put(int address, int size, int bits) {
        byte[] data = new byte[size];
        for (int i = 0; i < size; i++) {
            data[i] = (byte) (bits >> (i * Byte.SIZE));
        }
        write(address, data);
    }

    default void putReal(int address, float value) {
        put(address, Float.BYTES, Float.floatToRawIntBits(value));
    }

    default void putTruth(int address, boolean value) {
        put(address, 1, value ? ScalarType.TRUE : 0);
    }
}
