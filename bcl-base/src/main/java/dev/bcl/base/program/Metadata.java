package dev.bcl.base.program;

import java.util.List;

/**
 * What a front end tells its own runtime about a program, beyond the code: labels, tags or a memory layout, for
 * example. Each dialect has a record of its own.
 *
 * <p>A generated class carries the record as rows, and {@link ProgramInfo} restores it through the record's {@code
 * public static} method {@code fromRows(List<List<String>>)}.
 */
public interface Metadata {
    List<List<String>> toRows();

    /** For a program whose runtime needs nothing. */
    record None() implements Metadata {
        @Override
        public List<List<String>> toRows() {
            return List.of();
        }

        public static None fromRows(List<List<String>> rows) {
            return new None();
        }
    }
}
