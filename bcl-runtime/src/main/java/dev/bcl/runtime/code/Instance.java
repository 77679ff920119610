package dev.bcl.runtime.code;

import java.util.List;

/** A program with its variables, as one device runs it. */
public record Instance(ProgramClass type, CompiledProgram code, List<Cell> cells) {
    /** A hash of the numeric variables, or of all memory if {@code deep}. Equal hashes mean that nothing changed. */
    public long fingerprint(boolean deep) {
        long hash = 0;
        for (Cell cell : cells) {
            hash = cell.mixInto(hash, deep);
        }
        return hash;
    }
}
