package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The code at a label, entered in one way. One label can start several, such as a GOSUB and a function. */
final class Routine {
    enum Kind {
        /** Runs with an empty stack, so that RETURN is an error. */
        MAIN,
        GOSUB,
        /** Takes arguments, and events wait until it returns. */
        FUNCTION
    }

    final Kind kind;
    final String name;
    final String title;
    final int entry;
    final Position at;

    /** The blocks that end by calling it. */
    final List<Integer> callers = new ArrayList<>();

    Routine(Kind kind, String name, String title, int entry, Position at) {
        this.kind = kind;
        this.name = name;
        this.title = title;
        this.entry = entry;
        this.at = at;
    }
}
