package dev.bcl.frontend.bcl.syntax;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Pairs IF, ELSE and ENDIF, and closes one-line IFs at the end of their line. */
final class IfNesting {
    private static final class Open {
        final Token word;
        final boolean block;
        boolean hasElse;

        Open(Token word, boolean block) {
            this.word = word;
            this.block = block;
        }
    }

    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Statement> out;

    IfNesting(List<Statement> out) {
        this.out = out;
    }

    int openBlocks() {
        return (int) open.stream().filter(entry -> entry.block).count();
    }

    void open(Token word, boolean block) {
        open.push(new Open(word, block));
    }

    /** An ELSE belongs to the innermost IF that has none yet, and ends the one-line IFs inside that. */
    void otherwise(Token word) {
        while (!open.isEmpty() && !open.getFirst().block && open.getFirst().hasElse) {
            closeSilently(word);
        }
        if (open.isEmpty()) {
            throw word.error(
                    BclErrors.IF_NESTING, "ELSE without IF; an IF with a statement after THEN ends with its line");
        }
        if (open.getFirst().hasElse) {
            throw word.error(
                    BclErrors.IF_NESTING,
                    "the IF in line " + open.getFirst().word.at().line() + " already has an ELSE");
        }
        open.getFirst().hasElse = true;
    }

    void close(Token word) {
        if (open.isEmpty()) {
            throw word.error(
                    BclErrors.IF_NESTING, "ENDIF without IF; an IF with a statement after THEN ends with its line");
        }
        open.pop();
    }

    void endLine(Token end) {
        while (!open.isEmpty() && !open.getFirst().block) {
            closeSilently(end);
        }
    }

    void endFile(Token end, Diagnostics diagnostics) {
        while (!open.isEmpty()) {
            if (open.getFirst().block) {
                diagnostics.error(open.getFirst().word.at(), BclErrors.IF_NESTING, "this IF has no ENDIF");
            }
            closeSilently(end);
        }
    }

    private void closeSilently(Token at) {
        open.pop();
        out.add(new Statement(at, 0, new Statement.EndIf()));
    }
}
