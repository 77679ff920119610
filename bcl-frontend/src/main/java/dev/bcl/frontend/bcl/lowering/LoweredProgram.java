package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Metadata;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Preprocessor;
import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.bcl.syntax.StatementParser;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;

/**
 * A program between lowering and linking. It holds no syntax tree, which would be half of the front end's memory while
 * the program is linked.
 */
public final class LoweredProgram {
    private final List<SourceFile> files;
    private final Builtins builtins;
    private final Diagnostics diagnostics;
    private final Routines routines;
    private final List<String> successors;
    private final UnreachableCode unreachable;

    /** Parses and lowers a program. */
    public LoweredProgram(Edition edition, SourceFile file, Platform platform, Diagnostics diagnostics) {
        this.builtins = platform.builtins();
        this.diagnostics = diagnostics;
        Preprocessor preprocessor = new Preprocessor(diagnostics, platform.buildTime());
        List<Statement> statements = StatementParser.parse(edition, file, preprocessor, builtins, diagnostics);
        Symbols symbols = new Symbols(edition, diagnostics, statements);
        StatementLowering lowering = new StatementLowering(edition, statements, symbols, platform, diagnostics);
        routines = lowering.lower(file.start());
        files = preprocessor.files();
        successors = lowering.successors();
        unreachable = lowering.unreachableCode();
    }

    /** The IR, or nothing if there were errors. */
    public Optional<Program> link(String dialect) {
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Linker linker = new Linker(routines, builtins, diagnostics);
        List<Procedure> procedures = linker.link();
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        routines.symbols.adviseOfUnsetVariables();
        return Optional.of(new Program(
                dialect,
                files,
                routines.symbols.globals(),
                procedures,
                linker.entries(),
                new Program.Rules(
                        routines.maxDepth, BclErrors.DIVISION_BY_ZERO, BclErrors.INDEX, BclErrors.GOSUB_DEPTH),
                successors,
                new Metadata.None(),
                unreachable.find(linker.reachable(), diagnostics)));
    }
}
