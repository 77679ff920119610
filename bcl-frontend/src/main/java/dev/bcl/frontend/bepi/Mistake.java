package dev.bcl.frontend.bepi;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;

/** An error that ends the parsing of its line. */
final class Mistake extends RuntimeException {
    private final transient Position at;

    Mistake(Position at, String message) {
        super(message, null, false, false);
        this.at = at;
    }

    void reportTo(Diagnostics diagnostics) {
        diagnostics.error(at, String.valueOf(getMessage()));
    }
}
