package dev.bcl.runtime.code;

/** One step of a BASIC call chain: a place in the source, and the routine that it is in. */
public record Frame(String file, int line, String routine) {
    /** The place as {@code file:line}. */
    public String place() {
        return file + ":" + line;
    }
}
