package dev.bcl.frontend.basicx;

import dev.bcl.frontend.basicx.lowering.ProgramLowering;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * REPL input becomes a procedure at the end of a module: the one in which the program is stopped, or else that of Main.
 */
final class BasicXRepl implements ReplSyntax {
    private static final String NAME = "Zq9Zq";
    private static final Pattern MAIN = Pattern.compile("(?i)\\h*(public\\h+|private\\h+)?sub\\h+main\\b.*");

    @Override
    public Splice statement(Site site, String statement) {
        return splice(site, "Sub", "", statement, UnaryOperator.identity());
    }

    @Override
    public List<Splice> expression(Site site, String expression) {
        return List.of(
                splice(site, "Function", " As String", NAME + " = " + expression, ReplSyntax::quoted),
                splice(site, "Function", " As String", NAME + " = CStr(" + expression + ")", UnaryOperator.identity()));
    }

    private static Splice splice(Site site, String kind, String type, String statement, UnaryOperator<String> shown) {
        SourceFile module = site.stoppedIn()
                .or(() -> site.files().stream()
                        .filter(file -> file.lines().stream().anyMatch(MAIN.asMatchPredicate()))
                        .findFirst())
                .orElse(site.files().get(site.files().size() - 1));
        String parameters = site.locals().stream()
                .filter(local -> !local.declared().isEmpty())
                .map(local -> "ByVal " + local.name() + " As " + local.declared())
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>(module.lines());
        lines.addAll(
                List.of("", "Private " + kind + " " + NAME + "(" + parameters + ")" + type, statement, "End " + kind));
        return new Splice(
                module,
                lines,
                lines.size() - 1,
                NAME + "$",
                0,
                type.isEmpty() ? "" : ProgramLowering.resultName(Type.TEXT),
                shown);
    }
}
