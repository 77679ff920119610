package dev.bcl.hal.barix.audio.coding;

/** How an uncompressed stream stores one sample. */
enum SampleFormat {
    MU_LAW,
    A_LAW,
    BIG_ENDIAN,
    LITTLE_ENDIAN;

    private static final int MU_BIAS = 0x84;
    private static final int MU_LIMIT = 32_635;
    private static final int A_TOGGLE = 0x55;

    int bytes() {
        return this == MU_LAW || this == A_LAW ? 1 : 2;
    }

    int read(byte[] from, int at) {
        return switch (this) {
            case MU_LAW -> {
                int code = ~from[at];
                int size = ((((code & 15) << 3) + MU_BIAS) << (code >> 4 & 7)) - MU_BIAS;
                yield (code & 0x80) != 0 ? -size : size;
            }
            case A_LAW -> {
                int code = from[at] ^ A_TOGGLE;
                int segment = code >> 4 & 7;
                int size = ((code & 15) << 4) + 8;
                size = segment == 0 ? size : (size + 256) << (segment - 1);
                yield (code & 0x80) != 0 ? size : -size;
            }
            case BIG_ENDIAN -> from[at] << 8 | (from[at + 1] & 0xFF);
            case LITTLE_ENDIAN -> from[at + 1] << 8 | (from[at] & 0xFF);
        };
    }

    /** Stores a sample, clipped to the 16-bit range. */
    void write(int value, byte[] into, int at) {
        int sample = Math.max(Short.MIN_VALUE, Math.min(value, Short.MAX_VALUE));
        switch (this) {
            case MU_LAW -> {
                int size = Math.min(Math.abs(sample), MU_LIMIT) + MU_BIAS;
                int segment = segment(size);
                into[at] = (byte) ~((sample < 0 ? 0x80 : 0) | segment << 4 | (size >> (segment + 3) & 15));
            }
            case A_LAW -> {
                int size = sample < 0 ? ~sample : sample;
                int segment = segment(size);
                int code = (sample < 0 ? 0 : 0x80) | segment << 4 | (size >> Math.max(4, segment + 3) & 15);
                into[at] = (byte) (code ^ A_TOGGLE);
            }
            case BIG_ENDIAN, LITTLE_ENDIAN -> {
                into[this == BIG_ENDIAN ? at : at + 1] = (byte) (sample >> 8);
                into[this == BIG_ENDIAN ? at + 1 : at] = (byte) sample;
            }
        }
    }

    private static int segment(int size) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(size >> 8);
    }
}
