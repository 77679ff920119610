package dev.bcl.frontend.dialect;

import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How a line that is typed into the debugger becomes code. It is put into the program's own source, so that it knows
 * the same macros, variables and routines; the program's lines keep their numbers.
 */
public interface Immediate {
    /**
     * The main source file with the typed line in it.
     *
     * @param line where the typed line stands
     * @param procedure the one that runs it, without parameters
     * @param addedEntries how many entry points the scaffolding adds to the program's
     * @param result the global that takes an expression's value, or empty
     * @param shown makes that value what the dialect means by it
     */
    record Splice(
            List<String> lines,
            int line,
            String procedure,
            int addedEntries,
            String result,
            UnaryOperator<Object> shown) {}

    Splice statement(SourceFile file, String statement);

    /** One for each type that the expression may have. */
    List<Splice> expression(SourceFile file, String expression);
}
