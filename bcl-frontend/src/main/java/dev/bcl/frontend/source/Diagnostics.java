package dev.bcl.frontend.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the diagnostics of one compilation. */
public final class Diagnostics {
    /** How many errors, and how many warnings, are kept. */
    static final int MAX_DIAGNOSTICS = 200;

    /** Ends a compilation that cannot usefully go on. The reason is among the diagnostics. */
    public static final class LimitExceeded extends RuntimeException {
        LimitExceeded() {
            super(null, null, false, false);
        }
    }

    private final List<Diagnostic> all = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private int errors;

    public void error(Position at, int number, String message) {
        if (add(new Diagnostic(Diagnostic.Severity.ERROR, at, message, number)) && ++errors == MAX_DIAGNOSTICS) {
            throw limit(at, "giving up after " + MAX_DIAGNOSTICS + " errors");
        }
    }

    public void error(Position at, String message) {
        error(at, Diagnostic.NO_NUMBER, message);
    }

    /** Reports that the input is past a limit. The caller throws the result. */
    public LimitExceeded limit(Position at, String message) {
        add(new Diagnostic(Diagnostic.Severity.ERROR, at, message, Diagnostic.NO_NUMBER));
        errors++;
        return new LimitExceeded();
    }

    public void warning(Position at, String message) {
        warn(Diagnostic.Severity.WARNING, at, message);
    }

    public void advice(Position at, String message) {
        warn(Diagnostic.Severity.ADVICE, at, message);
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Whether further warnings would be dropped, so that there is no need to work them out. */
    public boolean full() {
        return all.size() - errors >= MAX_DIAGNOSTICS;
    }

    /** Everything so far, by file and place. */
    public List<Diagnostic> sorted() {
        List<SourceFile> files = new ArrayList<>();
        for (Diagnostic diagnostic : all) {
            files.add(diagnostic.at().file());
        }
        List<Diagnostic> sorted = new ArrayList<>(all);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.<Diagnostic>comparingInt(d -> files.indexOf(d.at().file()))
                    .thenComparingInt(d -> d.at().line())
                    .thenComparingInt(d -> d.at().column()));
        }
        return List.copyOf(sorted);
    }

    private void warn(Diagnostic.Severity severity, Position at, String message) {
        if (!full()) {
            add(new Diagnostic(severity, at, message, Diagnostic.NO_NUMBER));
        }
    }

    private boolean add(Diagnostic diagnostic) {
        return seen.add(diagnostic.at() + diagnostic.message()) && all.add(diagnostic);
    }
}
