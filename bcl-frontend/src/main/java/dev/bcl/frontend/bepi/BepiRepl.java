package dev.bcl.frontend.bepi;

import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** REPL input takes the place of the main program, the only code that may call a subroutine. */
final class BepiRepl implements ReplSyntax {
    private static final String RESULT = "Zq9Zq";

    @Override
    public Splice statement(Site site, String statement) {
        SourceFile file = site.files().get(0);
        List<String> lines = new ArrayList<>(file.lines());
        int start = find(lines, "Start", 0);
        int end = find(lines, "End", start);
        Collections.fill(lines.subList(start + 1, end), "");
        lines.subList(start + 1, Math.min(start + 2, end)).clear();
        lines.add(start + 1, statement);
        return new Splice(file, lines, start + 2, Sections.SCAN, 0, "", UnaryOperator.identity());
    }

    /**
     * Declaring the result's variable shifts the program's lines. That is harmless, since an expression runs none of
     * them.
     */
    @Override
    public List<Splice> expression(Site site, String expression) {
        Splice splice = statement(site, RESULT + " = " + expression);
        List<String> lines = new ArrayList<>(splice.lines());
        int variables = find(lines, "Variables", 0);
        if (variables == lines.size()) {
            lines.addAll(0, List.of("Variables", "u32 " + RESULT, "End"));
        } else {
            lines.add(variables + 1, "u32 " + RESULT);
        }
        int line = splice.line() + lines.size() - splice.lines().size();
        return List.of(new Splice(
                splice.file(),
                lines,
                line,
                Sections.SCAN,
                0,
                RESULT,
                value -> Integer.toUnsignedString(Integer.parseInt(value))));
    }

    private static int find(List<String> lines, String word, int from) {
        int at = from;
        while (at < lines.size()
                && !lines.get(at).replace('\u00A0', ' ').strip().equalsIgnoreCase(word)) {
            at++;
        }
        return at;
    }
}
