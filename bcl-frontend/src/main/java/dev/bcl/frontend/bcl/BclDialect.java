package dev.bcl.frontend.bcl;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Metadata;
import dev.bcl.frontend.bcl.archives.CobArchives;
import dev.bcl.frontend.dialect.ArchiveFormat;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** Barix Control Language. */
public enum BclDialect implements Dialect {
    /** The language of manual 1.15. */
    CURRENT("bcl", 32, 255, 32767, 23, 255),
    /** The language of the 2004 manual. */
    OF_2004("bcl-2004", 5, 126, 65535, 25, 64);

    private final String id;
    final int significantCharacters;
    final int longestLiteral;
    final int highestLabel;
    final int maxDepth;
    final int mostVariables;

    BclDialect(
            String id,
            int significantCharacters,
            int longestLiteral,
            int highestLabel,
            int maxDepth,
            int mostVariables) {
        this.id = id;
        this.significantCharacters = significantCharacters;
        this.longestLiteral = longestLiteral;
        this.highestLabel = highestLabel;
        this.maxDepth = maxDepth;
        this.mostVariables = mostVariables;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Optional<ArchiveFormat> archives() {
        return Optional.of(new CobArchives());
    }

    @Override
    public List<String> extensions() {
        return List.of("bas", "bcl");
    }

    /** The editions count string positions differently and look alike, so the old one is never guessed. */
    @Override
    public int evidence(SourceFile file) {
        return this == CURRENT ? 1 : 0;
    }

    /** What outlasts the syntax tree, which is half of all that the front end would hold while it links. */
    private record Lowered(
            List<SourceFile> files,
            Symbols symbols,
            Routines routines,
            List<String> successors,
            UnreachableCode unreachable) {}

    @Override
    public Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics) {
        Lowered lowered = lower(file, platform, diagnostics);
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Linker linker = new Linker(lowered.routines, platform.builtins(), diagnostics);
        List<Procedure> procedures = linker.link();
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        lowered.symbols.adviseOfUnsetVariables();
        return Optional.of(new Program(
                id,
                lowered.files,
                lowered.symbols.globals(),
                procedures,
                linker.entries(),
                new Program.Rules(maxDepth, BclErrors.DIVISION_BY_ZERO, BclErrors.INDEX, BclErrors.GOSUB_DEPTH),
                lowered.successors,
                new Metadata.None(),
                lowered.unreachable.find(linker.reachable(), diagnostics)));
    }

    private Lowered lower(SourceFile file, Platform platform, Diagnostics diagnostics) {
        Preprocessor preprocessor = new Preprocessor(diagnostics, platform.buildTime());
        List<Token> tokens = new Lexer(this, diagnostics).scan(preprocessor.process(file), file);
        List<Statement> statements = new StatementParser(new Tokens(tokens), platform.builtins(), diagnostics).parse();
        Symbols symbols = new Symbols(this, diagnostics, statements);
        Lowering lowering = new Lowering(this, statements, symbols, platform, diagnostics);
        Routines routines = lowering.lower(file.start());
        return new Lowered(preprocessor.files(), symbols, routines, lowering.successors(), lowering.unreachableCode());
    }

    @Override
    public List<SourceFile> parts(SourceFile file) {
        return Preprocessor.included(file);
    }

    @Override
    public int trueValue() {
        return -1;
    }

    @Override
    public Optional<ReplSyntax> immediate() {
        return Optional.of(new BclRepl());
    }
}
