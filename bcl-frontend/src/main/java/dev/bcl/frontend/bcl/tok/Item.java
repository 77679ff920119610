package dev.bcl.frontend.bcl.tok;

/**
 * A token of the code, as source spells it.
 *
 * @param value a number's value, or the code offset that a target leads to
 */
record Item(Kind kind, String text, int value) {
    /** The part that a token plays, as far as the layout of a line depends on it. */
    enum Kind {
        /** A keyword that starts a statement. */
        STATEMENT,
        /** A keyword within a statement, such as THEN. */
        JOINER,
        FUNCTION,
        SYMBOL,
        VARIABLE,
        NUMBER,
        STRING,
        /** What GOTO and its like lead to. */
        TARGET,
        /** What ON waits for. */
        EVENT
    }

    Item(Kind kind, String text) {
        this(kind, text, 0);
    }

    boolean is(String keywordOrSymbol) {
        return text.equals(keywordOrSymbol);
    }

    boolean endsOperand() {
        return switch (kind) {
            case VARIABLE, NUMBER, STRING, TARGET -> true;
            default -> is(")");
        };
    }
}
