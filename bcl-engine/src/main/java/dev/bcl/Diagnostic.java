package dev.bcl;

/** An error or warning about a place in a source file. */
public final class Diagnostic {
    private final boolean error;
    private final String file;
    private final int line;
    private final int column;
    private final String message;
    private final String report;

    Diagnostic(boolean error, String file, int line, int column, String message, String report) {
        this.error = error;
        this.file = file;
        this.line = line;
        this.column = column;
        this.message = message;
        this.report = report;
    }

    /** False for a warning. */
    public boolean isError() {
        return error;
    }

    public String file() {
        return file;
    }

    /** From 1. */
    public int line() {
        return line;
    }

    /** From 1. */
    public int column() {
        return column;
    }

    /** The cause, with the vendor's error number if there is one. */
    public String message() {
        return message;
    }

    /** As the command line prints it: the place and message, the source line and a caret. */
    @Override
    public String toString() {
        return report;
    }
}
