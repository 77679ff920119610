package dev.bcl.runtime.barix.model;

/** The two editions of BCL, whose devices differ in small ways. */
public enum Edition {
    /** Manual 1.15 of 2011, the dialect {@code bcl}. */
    CURRENT,
    /** The Barionet manual of 2004, the dialect {@code bcl-2004}. */
    OF_2004;

    public static Edition of(String dialect) {
        return dialect.equals("bcl-2004") ? OF_2004 : CURRENT;
    }
}
