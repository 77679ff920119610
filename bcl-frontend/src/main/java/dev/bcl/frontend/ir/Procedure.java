package dev.bcl.frontend.ir;

import java.util.List;

/**
 * Code that is entered at its first block and returns.
 *
 * @param name unique in the program, and a Java identifier
 * @param title what a call chain calls it, such as {@code GOSUB 100}; empty if it is only a part of its caller's
 *     routine
 * @param atomic whether events wait until it has returned
 * @param locals for a debugger, where its variables are not just the IR's locals of the same names
 */
public record Procedure(
        String name, String title, List<Variable> parameters, boolean atomic, List<Block> blocks, List<Local> locals) {
    public Procedure(String name, String title, List<Variable> parameters, boolean atomic, List<Block> blocks) {
        this(name, title, parameters, atomic, blocks, List.of());
    }

    public Procedure {
        parameters = List.copyOf(parameters);
        blocks = List.copyOf(blocks);
    }

    public Procedure withBlocks(List<Block> others) {
        return new Procedure(name, title, parameters, atomic, others, locals);
    }
}
