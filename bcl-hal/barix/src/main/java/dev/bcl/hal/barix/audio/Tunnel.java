package dev.bcl.hal.barix.audio;

/** What LINK has joined to an audio handle. It works in the background, before and after each block. */
interface Tunnel {
    /** Gives the decoder what has come. */
    void feed();

    /** Passes on what the block has brought about. */
    void deliver();

    /** Leaves the other handle to the program again. */
    default void end() {}
}
