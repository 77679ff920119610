package dev.bcl.frontend.bepi;

import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** The Basic EMACSYS Programmers Interface. */
public final class BepiDialect implements Dialect {
    /** The main program calls subroutines, and they call nothing. */
    private static final Program.Rules RULES =
            new Program.Rules(2, Diagnostic.NO_NUMBER, Diagnostic.NO_NUMBER, Diagnostic.NO_NUMBER);

    private static final int CERTAIN = 1_000_000;
    private static final int LIKELY = 50;

    @Override
    public String id() {
        return "bepi";
    }

    @Override
    public List<String> extensions() {
        return List.of("bep", "bepi");
    }

    /**
     * No other dialect can begin with a bare Variables or Start. A line {@code subend} or {@code endfor} identifies a
     * program that begins wrongly.
     */
    @Override
    public int evidence(SourceFile file) {
        for (String extension : extensions()) {
            if (file.baseName().equalsIgnoreCase(file.stem() + "." + extension)) {
                return CERTAIN;
            }
        }
        boolean first = true;
        for (String line : file.lines()) {
            String text = line.strip();
            if (first && (text.equalsIgnoreCase("Variables") || text.equalsIgnoreCase("Start"))) {
                return CERTAIN;
            }
            if (text.equalsIgnoreCase("subend") || text.equalsIgnoreCase("endfor")) {
                return LIKELY;
            }
            first &= text.isEmpty() || text.startsWith("/");
        }
        return 0;
    }

    @Override
    public Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics) {
        Symbols symbols = new Symbols(diagnostics);
        Subroutines subroutines = new Subroutines(diagnostics);
        Expressions expressions = new Expressions(symbols, platform.builtins(), diagnostics);
        List<Procedure> procedures = new Sections(symbols, expressions, subroutines, diagnostics).parse(file);
        subroutines.checkCalls();
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Procedure cycle = cycle(file.start(), platform.builtins());
        procedures.add(0, cycle);
        return Optional.of(new Program(
                id(),
                List.of(file),
                symbols.globals(),
                procedures,
                List.of(cycle.name()),
                RULES,
                List.of(),
                symbols.metadata()));
    }

    /** Scans for ever. With this loop in the program's own class, the JIT inlines the scan into it. */
    private static Procedure cycle(Position at, Builtins builtins) {
        List<Stmt> body = List.of(
                new Stmt.Call(at, Sections.SCAN, List.of(), Stmt.Nesting.SAME),
                new Stmt.Evaluate(at, builtins.call(".NEXT_SCAN")));
        return new Procedure(
                "cycle",
                "the main program",
                List.of(),
                false,
                List.of(Block.jump(at, 1), Block.of(body, new Terminator.Jump(at, 1))));
    }

    @Override
    public Optional<ReplSyntax> repl() {
        return Optional.of(new BepiRepl());
    }
}
