package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ewon.syntax.Parser;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.ewon.syntax.Statement.Kind;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.flow.Units;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a whole program. Its entry points are the init section, then each global label, each function and each action
 * that is a string literal; {@link #metadata} tells the runtime which is which.
 */
public final class ProgramLowering {
    static final Program.Rules RULES =
            new Program.Rules(10_000, EwonErrors.MATH, EwonErrors.INDEX, EwonErrors.TOO_DEEP);

    private static final String INIT = "EWON_INIT_SECTION";
    private static final String CYCLIC = "EWON_CYCLIC_SECTION";

    private static final int MAX_ENTRIES = 10_000;
    private static final int MAX_PARAMETERS = 100;
    private static final int MAX_LOCALS = 1_000;

    private record Start(int entry, int block, String title, Position at) {}

    private final Compilation compilation;
    private final Parser parser;
    private final Diagnostics diagnostics;
    private final Position top;
    private final List<Statement> main = new ArrayList<>();
    private final Map<Statement, List<Statement>> functions = new LinkedHashMap<>();
    private final List<Start> starts = new ArrayList<>();
    private final Map<String, Integer> labelEntries = new LinkedHashMap<>();
    private final Map<String, Integer> actionEntries = new LinkedHashMap<>();
    private final List<EwonMetadata.Function> signatures = new ArrayList<>();
    private int cyclicEntry = EwonMetadata.NO_ENTRY;
    private final List<Procedure> procedures = new ArrayList<>();

    private int entries = 1;

    private ProgramLowering(Compilation compilation, Parser parser, Diagnostics diagnostics, Position top) {
        this.compilation = compilation;
        this.parser = parser;
        this.diagnostics = diagnostics;
        this.top = top;
    }

    /** Parses and lowers a program. Gives nothing if there were errors. */
    public static Optional<Program> translate(
            String dialect, SourceFile file, Platform platform, Diagnostics diagnostics) {
        Parser parser = new Parser(platform.builtins(), diagnostics);
        List<Statement> statements = parser.program(file);
        Symbols symbols = new Symbols(null, diagnostics);
        Compilation compilation = new Compilation(
                platform.builtins(), symbols, diagnostics, platform.strictness().lenient(), parser.isResumable());
        ProgramLowering lowering = new ProgramLowering(compilation, parser, diagnostics, file.start());
        lowering.lower(statements);
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        symbols.adviseOfUnset();
        platform.strictness().points().ifPresent(compilation.tags::adviseOfUnknown);
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < lowering.entries; i++) {
            entries.add(Compilation.entryName(i));
        }
        return Optional.of(new Program(
                dialect,
                List.of(file),
                symbols.globals(),
                lowering.procedures,
                entries,
                RULES,
                List.of(),
                lowering.metadata()));
    }

    private void lower(List<Statement> statements) {
        separateFunctions(statements);
        RoutineLowering routine = new RoutineLowering(new Scope(false, top), compilation);
        routine.declareLabels(main);
        declareLabels(main, routine.jumps.labels);
        for (List<Statement> body : functions.values()) {
            declareLabels(body, Map.of());
        }
        List<FunctionLowering> lowerings = new ArrayList<>();
        functions.forEach(
                (head, body) -> lowerings.add(new FunctionLowering(compilation, head, body, nextEntry(head.at()))));
        sections(routine, routine.lower(main));
        for (FunctionLowering function : lowerings) {
            procedures.addAll(function.lower());
            if (function.locals() > MAX_LOCALS) {
                throw diagnostics.limit(function.at(), "a function has at most " + MAX_LOCALS + " local variables");
            }
            signatures.add(function.signature().metadata());
        }
        compilation.becomeLenient();
        for (Token action = compilation.actions.take(); action != null; action = compilation.actions.take()) {
            action(routine, action);
        }
        routine.jumps.finish();
        link(routine.scope.flow);
    }

    private EwonMetadata metadata() {
        return new EwonMetadata(
                labelEntries,
                actionEntries,
                cyclicEntry,
                signatures,
                compilation.tags.names(),
                compilation.tags.computesNames(),
                parser.sourceBytes());
    }

    /** Takes the functions out of the main code, since control skips over them. */
    private void separateFunctions(List<Statement> statements) {
        Statement head = null;
        List<Statement> into = main;
        for (Statement statement : statements) {
            if (statement.kind() == Kind.FUNCTION) {
                reportOpen(head);
                if (statement.parts().size() > MAX_PARAMETERS) {
                    throw diagnostics.limit(statement.at(), "a function has at most " + MAX_PARAMETERS + " parameters");
                }
                head = statement;
                into = new ArrayList<>();
                functions.put(head, into);
            } else if (statement.kind() == Kind.END_FUNCTION && head != null) {
                into.add(Statement.of(Kind.END_OF_LINE, statement.token()));
                head = null;
                into = main;
            } else {
                into.add(statement);
            }
            if (statement.kind() == Kind.DIM) {
                statement.parts().forEach(array -> compilation.symbols.declareTextArray(array.token()));
            }
        }
        reportOpen(head);
    }

    private void reportOpen(@Nullable Statement head) {
        if (head != null) {
            compilation.reportStructure(new SyntaxError(
                    head.at(), EwonErrors.SYNTAX, "the function " + head.token().text() + " has no ENDFN"));
        }
    }

    private void declareLabels(List<Statement> statements, Map<String, Integer> blocks) {
        for (Statement statement : statements) {
            String key = statement.token().key();
            int block = blocks.getOrDefault(key, Block.NONE);
            if (statement.kind() == Kind.LABEL
                    && (block != Block.NONE || !key.startsWith("$"))
                    && !compilation.labels.containsKey(key)) {
                compilation.labels.put(key, new Compilation.Label(statement.token(), entries, block));
                labelEntries.put(key, entries);
                if (block != Block.NONE) {
                    starts.add(new Start(entries, block, statement.token().text(), statement.at()));
                }
                nextEntry(statement.at());
            }
        }
    }

    private int nextEntry(Position at) {
        if (entries > MAX_ENTRIES) {
            throw diagnostics.limit(at, "a program has at most " + MAX_ENTRIES + " labels, functions and actions");
        }
        return entries++;
    }

    /** Without its label, the init section is the top of the file, unless the cyclic section stands there. */
    private void sections(RoutineLowering routine, int first) {
        List<Statement> code = main.stream()
                .filter(statement -> statement.kind() != Kind.END_OF_LINE)
                .toList();
        int init = routine.jumps.labels.getOrDefault(INIT, first);
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i).kind() == Kind.LABEL && code.get(i).token().is(CYCLIC)) {
                if (i == 0 && init == first) {
                    init = routine.lower(List.of());
                }
                if (i + 1 < code.size() && code.get(i + 1).kind() != Kind.END) {
                    cyclicEntry = compilation.label(code.get(i).token()).entry();
                }
            }
        }
        starts.add(new Start(0, init, "the init section", top));
    }

    private void action(RoutineLowering routine, Token action) {
        Position at =
                new Position(action.at().file(), action.at().line(), action.at().column() + 1);
        List<Statement> statements = parser.action(action.text(), at);
        statements.removeIf(statement -> statement.kind() == Kind.LABEL);
        routine.scope.at = at;
        starts.add(new Start(entries, routine.lower(statements), "the action", at));
        actionEntries.put(action.text(), nextEntry(at));
    }

    private void link(FlowBuilder flow) {
        Units units = new Units(flow.blocks(), starts.stream().map(Start::block).toList());
        for (Units.Unit unit : units.all()) {
            procedures.add(units.procedure(unit));
        }
        for (Start start : starts) {
            procedures.add(new Procedure(
                    Compilation.entryName(start.entry),
                    start.title,
                    List.of(),
                    false,
                    List.of(units.enter(start.block, start.at))));
        }
    }
}
