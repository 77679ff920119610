package dev.bcl.frontend.source;

/**
 * An error in the source that ends the translation of one statement. The loop over the statements catches it, reports
 * it and goes on with the next, so that one run finds every error.
 */
public final class SyntaxError extends RuntimeException {
    private final transient Position at;
    private final int number;
    private final String reason;

    /** An error with the vendor's number. */
    public SyntaxError(Position at, int number, String reason) {
        super(reason, null, false, false);
        this.at = at;
        this.number = number;
        this.reason = reason;
    }

    /** An error in a dialect whose vendor gives errors no numbers. */
    public SyntaxError(Position at, String reason) {
        this(at, Diagnostic.NO_NUMBER, reason);
    }

    /** A consequence of an error that has been reported. It ends the statement and adds no diagnostic. */
    public static SyntaxError reported(Position at) {
        return new SyntaxError(at, "");
    }

    public Position at() {
        return at;
    }

    public int number() {
        return number;
    }

    public String reason() {
        return reason;
    }

    public void reportTo(Diagnostics diagnostics) {
        if (!reason.isEmpty()) {
            diagnostics.error(at, number, reason);
        }
    }
}
