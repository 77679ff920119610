package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;

/** One way to run the code at a label. The same label can be the start of several. */
final class Routine {
    enum Kind {
        /** With nothing to return to. */
        MAIN,
        GOSUB,
        /** With arguments, and with events held back. */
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
