package dev.bcl;

import java.util.List;
import java.util.stream.Collectors;

/** A program has errors. The message lists them all. */
public final class CompileException extends RuntimeException {
    private final transient List<Diagnostic> diagnostics;

    CompileException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::toString)
                .collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** The errors and warnings, by file and place. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
