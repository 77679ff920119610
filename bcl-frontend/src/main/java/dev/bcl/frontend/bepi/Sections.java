package dev.bcl.frontend.bepi;

import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses a program: Variables, if it has any, then Start, then the subroutines. It recovers at each line. */
final class Sections {
    /** The main program's name in the IR. */
    static final String SCAN = "scan";

    /** What a line can be in. */
    private enum Section {
        VARIABLES("the Variables section", "End"),
        MAIN("the main program", "End"),
        SUBROUTINE("this subroutine", "subend");

        final String title;
        final String closer;

        Section(String title, String closer) {
            this.title = title;
            this.closer = closer;
        }
    }

    /** The section that is being read, which has no routine if it declares variables. */
    private record Open(
            Section section, Position at, @Nullable Routine routine) {}

    private final Symbols symbols;
    private final Expressions expressions;
    private final Subroutines subroutines;
    private final Diagnostics diagnostics;
    private final List<Procedure> procedures = new ArrayList<>();
    private final Set<Section> seen = new HashSet<>();
    private @Nullable Open open;
    private boolean reportedOutside;

    Sections(Symbols symbols, Expressions expressions, Subroutines subroutines, Diagnostics diagnostics) {
        this.symbols = symbols;
        this.expressions = expressions;
        this.subroutines = subroutines;
        this.diagnostics = diagnostics;
    }

    List<Procedure> parse(SourceFile file) {
        SizeLimits limits = new SizeLimits(diagnostics);
        for (int number = 1; number <= file.lines().size(); number++) {
            Line line = new Line(file, number, diagnostics);
            limits.addLine(line.peek().at());
            limits.addTokens(line.peek().at(), line.size());
            try {
                line(line);
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
            }
        }
        abandon();
        if (!seen.contains(Section.MAIN) && !diagnostics.hasErrors()) {
            diagnostics.error(file.start(), "there is no main program: it stands between the lines Start and End");
        }
        return procedures;
    }

    private void line(Line line) {
        if (line.size() == 0) {
            return;
        }
        Position at = line.peek().at();
        if (line.is("Variables")) {
            begin(Section.VARIABLES, at, null, seen.isEmpty(), "there is one Variables section, and it comes first");
        } else if (line.is("Start")) {
            begin(Section.MAIN, at, routine(null, at), !seen.contains(Section.MAIN), "there is only one main program");
        } else if (line.startsWith("sub")) {
            line.take();
            Token name = line.take();
            boolean inOrder = seen.contains(Section.MAIN);
            begin(Section.SUBROUTINE, at, routine(name, at), inOrder, "a subroutine comes after the main program");
            subroutines.define(name);
            line.expectEnd();
        } else if (open == null) {
            outside(line);
        } else if (line.is("End") || line.is("subend")) {
            Section ended = open.section;
            close(open, at);
            if (!line.is(ended.closer)) {
                throw new SyntaxError(at, ended.title + " ends with " + ended.closer);
            }
        } else if (open.routine == null) {
            symbols.declare(line);
        } else if (line.startsWith("End") && line.size() == 2) {
            line.take();
            throw line.peek().is("if") || line.peek().is("for")
                    ? new SyntaxError(at, "end" + line.peek().text().toLowerCase(Locale.ROOT) + " is one word")
                    : line.peek().unexpected("the end of the line");
        } else {
            open.routine.statement(line);
        }
    }

    private Routine routine(@Nullable Token name, Position at) {
        return new Routine(name, at, expressions, subroutines, diagnostics);
    }

    /** A run of lines outside any section is one error. */
    private void outside(Line line) {
        if (!reportedOutside) {
            reportedOutside = true;
            throw line.peek()
                    .unexpected(
                            seen.contains(Section.MAIN)
                                    ? "sub, since the main program has ended"
                                    : seen.isEmpty()
                                            ? "Variables or Start, alone on its line"
                                            : "Start, alone on its line");
        }
    }

    private void begin(Section section, Position at, @Nullable Routine routine, boolean inOrder, String rule) {
        abandon();
        open = new Open(section, at, routine);
        reportedOutside = false;
        seen.add(section);
        if (!inOrder) {
            diagnostics.error(at, rule);
        }
    }

    private void abandon() {
        if (open != null) {
            diagnostics.error(open.at, open.section.title + " has no " + open.section.closer);
            close(open, open.at);
        }
    }

    private void close(Open ended, Position at) {
        if (ended.routine != null) {
            procedures.add(ended.routine.finish(at));
        }
        open = null;
    }
}
