package dev.bcl.hal.barix.audio;

/**
 * The vendor's word for what LINK makes: it moves data between an audio handle and another handle, without the program.
 */
interface Tunnel {
    /** Before each 10 ms block: gives newly arrived data to the decoder. */
    void feed();

    /** After each block: sends the encoded frames, or updates the file position. */
    void deliver();

    /** Hands the other handle back to the program. */
    default void end() {}
}
