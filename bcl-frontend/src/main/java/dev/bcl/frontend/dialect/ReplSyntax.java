package dev.bcl.frontend.dialect;

import dev.bcl.frontend.ir.Local;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How a line of REPL input in the debugger becomes code. The line is spliced into the program's own source, so that it
 * knows the same macros, variables and routines; the program's lines keep their numbers.
 */
public interface ReplSyntax {
    /**
     * The context of the input.
     *
     * @param files the program's, the main one first
     * @param stoppedIn the file in which the program is stopped, if it is
     * @param locals those of the routine in which it is stopped
     */
    record Site(List<SourceFile> files, Optional<SourceFile> stoppedIn, List<Local> locals) {}

    /**
     * The lines of a file with the input spliced in.
     *
     * @param line the number of the input's line
     * @param procedure how the name starts of the procedure that runs the input. Its parameters are the locals with a
     *     declared type.
     * @param addedEntries how many entry points the scaffolding adds to the program's
     * @param result the global that takes an expression's value, or empty
     * @param shown formats that value for the user
     */
    record Splice(
            SourceFile file,
            List<String> lines,
            int line,
            String procedure,
            int addedEntries,
            String result,
            UnaryOperator<String> shown) {}

    Splice statement(Site site, String statement);

    /** One for each type that the expression may have. */
    List<Splice> expression(Site site, String expression);

    /** How a value that is text is shown. */
    static String quoted(String text) {
        return '"' + text + '"';
    }
}
