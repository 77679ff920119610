package dev.bcl.hal.barix.files;

/** The bytes of a file as a program sees them. */
interface Content {
    long size();

    /** Reads from a position, and says how many bytes: 0 at the end. */
    int read(long position, byte[] into, int offset, int count);

    /** Writes at a position no further than the end, and says how many bytes there was room for. */
    int write(long position, byte[] bytes, int count);

    /** Tells that the handle is closed. */
    default void closed() {}
}
