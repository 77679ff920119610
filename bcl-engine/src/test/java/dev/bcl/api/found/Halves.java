package dev.bcl.api.found;

import dev.bcl.spi.BasicFunction;

/** The only extension in its package. */
public final class Halves {
    private Halves() {}

    @BasicFunction
    public static int half(int number) {
        return number / 2;
    }
}
