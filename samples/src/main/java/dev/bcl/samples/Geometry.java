package dev.bcl.samples;

import dev.bcl.spi.BasicFunction;

/** Adds the function LITRES to BASIC. */
public final class Geometry {
    private static final double RADIUS = 0.5;
    private static final double LENGTH = 2;

    private Geometry() {}

    /** The content of a lying cylinder, for a level from 0 to 1023. */
    @BasicFunction(pure = true)
    public static int litres(int level) {
        double angle = 2 * Math.acos(1 - 2 * level / 1023.0);
        return (int) Math.round(1000 * LENGTH * RADIUS * RADIUS * (angle - Math.sin(angle)) / 2);
    }
}
