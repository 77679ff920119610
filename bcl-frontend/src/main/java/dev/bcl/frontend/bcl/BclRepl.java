package dev.bcl.frontend.bcl;

import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** REPL input becomes a subroutine behind the program. Naming it as a handler keeps the linker from dropping it. */
final class BclRepl implements ReplSyntax {
    private static final int LABEL = 999_999_999;

    /** Short enough for the 2004 edition. */
    private static final String RESULT = "ZQ9ZQ";

    @Override
    public Splice statement(Site site, String statement) {
        return splice(site, statement, "", UnaryOperator.identity());
    }

    @Override
    public List<Splice> expression(Site site, String expression) {
        return List.of(
                splice(site, RESULT + "=" + expression, RESULT, UnaryOperator.identity()),
                splice(site, RESULT + "$=" + expression, RESULT + "$", ReplSyntax::quoted));
    }

    private static Splice splice(Site site, String statement, String result, UnaryOperator<String> shown) {
        SourceFile file = site.files().get(0);
        List<String> lines = new ArrayList<>(file.lines());
        lines.addAll(List.of("", "END", "ON CGI GOSUB " + LABEL, LABEL + " " + statement, "RETURN"));
        return new Splice(file, lines, lines.size() - 1, "gosub" + LABEL, 1, result, shown);
    }
}
