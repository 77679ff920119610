package dev.bcl.runtime.code;

import java.util.List;

/** A program with its variables, as one device runs it. */
public record Instance(ProgramClass type, CompiledProgram code, List<Cell> cells) {
    /**
     * A hash of the numeric variables, or of all variables if {@code deep}. Different hashes prove a change, but equal
     * ones do not rule one out. An eWON array enters by its 32-bit {@code hashCode}, which collides easily: adding 1 to
     * the bits of one element and taking 31 from those of the next leaves it the same.
     */
    public long fingerprint(boolean deep) {
        long hash = 0;
        for (Cell cell : cells) {
            hash = cell.mixInto(hash, deep);
        }
        return hash;
    }
}
