package dev.bcl.hal.barix.files;

/** The bytes of a file as a program sees them. */
interface FileContent {
    long size();

    /** Reads from a position, and returns the number of bytes read: 0 at the end. */
    int read(long position, byte[] into, int offset, int count);

    /** Writes at a position up to {@link #size}, and returns the number of bytes that fitted. */
    int write(long position, byte[] bytes, int count);

    /** Called when the handle is closed. */
    default void closed() {}
}
