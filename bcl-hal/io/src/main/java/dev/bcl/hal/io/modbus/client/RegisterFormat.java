package dev.bcl.hal.io.modbus.client;

/** How a number is kept in one register or two. */
public enum RegisterFormat {
    UINT16(1, 0, 0xFFFF),
    INT16(1, Short.MIN_VALUE, Short.MAX_VALUE),
    UINT32(2, 0, 0xFFFFFFFFL),
    INT32(2, Integer.MIN_VALUE, Integer.MAX_VALUE),
    FLOAT32(2, 0, 0);

    private final int registers;
    private final long min;
    private final long max;

    RegisterFormat(int registers, long min, long max) {
        this.registers = registers;
        this.min = min;
        this.max = max;
    }

    public int registers() {
        return registers;
    }

    /** The number that starts at an index. The standard does not say which of two registers comes first. */
    public double decode(int[] words, int index, boolean lowFirst) {
        int bits = registers == 1
                ? words[index]
                : words[lowFirst ? index + 1 : index] << 16 | words[lowFirst ? index : index + 1];
        return switch (this) {
            case UINT16, INT32 -> bits;
            case INT16 -> (short) bits;
            case UINT32 -> (double) Integer.toUnsignedLong(bits);
            case FLOAT32 -> Float.intBitsToFloat(bits);
        };
    }

    /** An integer is rounded, and stops at the ends of its range so that a large value never turns into a small one. */
    public int[] encode(double value, boolean lowFirst) {
        int bits = this == FLOAT32
                ? Float.floatToIntBits((float) value)
                : (int) Math.max(min, Math.min(max, Math.round(value)));
        int high = bits >>> 16;
        int low = bits & 0xFFFF;
        return registers == 1 ? new int[] {low} : lowFirst ? new int[] {low, high} : new int[] {high, low};
    }
}
