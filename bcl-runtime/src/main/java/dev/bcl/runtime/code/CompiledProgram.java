package dev.bcl.runtime.code;

import dev.bcl.base.program.ProgramInfo;

/**
 * The base of every generated program class. An instance holds the variables of one device, in public fields that its
 * {@link ProgramInfo} lists.
 */
public abstract class CompiledProgram {
    /** The entry point at which a program starts. */
    public static final int MAIN = 0;

    public final Core core;

    protected CompiledProgram(Core core) {
        this.core = core;
    }

    /** Runs from an entry point until it returns, and gives back the fuel that is left. */
    public final int enter(int entry, int fuel) {
        return enter(entry, fuel, 0);
    }

    /** Like {@link #enter(int, int)}, at a call depth in the encoding of {@link Core#depth}. */
    public abstract int enter(int entry, int fuel, int depth);
}
