package dev.bcl.frontend.dialect;

import dev.bcl.frontend.ir.Program;

/** A {@link Dialect} whose programs have a map, from which other programs learn the addresses of their variables. */
public interface AddressMaps {
    /** The extension of a map's file, without the dot. */
    String mapExtension();

    String map(Program program);
}
