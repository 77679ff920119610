package dev.bcl.codegen.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A header, and the blocks on the cycles that return to it. */
public final class Loop {
    final List<Loop> children = new ArrayList<>();
    final List<Integer> latches = new ArrayList<>();

    @Nullable
    Loop parent;

    boolean reducible = true;
    int nesting;
    int from;
    int to;

    private final int header;

    Loop(int header) {
        this.header = header;
    }

    public int header() {
        return header;
    }

    /** The blocks with an edge back to the header. */
    public List<Integer> latches() {
        return Collections.unmodifiableList(latches);
    }

    public List<Loop> children() {
        return Collections.unmodifiableList(children);
    }

    /** Whether it, and each loop in it, is entered only at its header. */
    public boolean isReducible() {
        return reducible;
    }

    /** 1 for an outermost loop. */
    public int nesting() {
        return nesting;
    }

    /** Where its blocks start in {@link Loops#layout}. */
    public int from() {
        return from;
    }

    /** Where its blocks end in {@link Loops#layout}. */
    public int to() {
        return to;
    }
}
