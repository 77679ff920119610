package dev.bcl.runtime.code;

import dev.bcl.base.program.ProgramInfo;

/** A run-time error of the program, which its error handler may catch. The stack trace locates it in the source. */
public final class Fault extends RuntimeException {
    /** The faults that generated code raises have a number in each dialect; a built-in brings its own. */
    public enum Kind {
        DIVISION,
        INDEX,
        DEPTH,
        NUMBERED
    }

    private final Kind kind;
    private final int number;

    /** A fault with the vendor's error number. */
    public Fault(int number, String message) {
        super(message);
        this.kind = Kind.NUMBERED;
        this.number = number;
    }

    Fault(Kind kind, String message) {
        super(message);
        this.kind = kind;
        this.number = 0;
    }

    /** The vendor's number for this fault in the program's dialect, or -1 if it has none. */
    public int number(ProgramInfo program) {
        return switch (kind) {
            case DIVISION -> program.errorNumbers().division();
            case INDEX -> program.errorNumbers().index();
            case DEPTH -> program.errorNumbers().depth();
            case NUMBERED -> number;
        };
    }
}
