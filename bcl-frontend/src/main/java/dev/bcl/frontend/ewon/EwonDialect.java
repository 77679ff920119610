package dev.bcl.frontend.ewon;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Metadata;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.LiveProgram;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.StringTranslator;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Extent;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The BASIC of the eWON Flexy. */
public final class EwonDialect implements Dialect {
    private static final Program.Rules RULES =
            new Program.Rules(10_000, EwonErrors.MATH, EwonErrors.INDEX, EwonErrors.TOO_DEEP);
    private static final int DEVICE_MEMORY = 128 << 10;

    @Override
    public String id() {
        return "ewon";
    }

    @Override
    public List<String> extensions() {
        return List.of("bas");
    }

    @Override
    public int evidence(SourceFile file) {
        return DialectDetector.weigh(file);
    }

    @Override
    public Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics) {
        Vocabulary vocabulary = new Vocabulary(platform.builtins());
        List<Statement> statements = new ArrayList<>();
        boolean resumable = false;
        long size = 0;
        measure(file, vocabulary, new Extent(diagnostics));
        for (int i = 0; i < file.lines().size(); i++) {
            Position start = new Position(file, i + 1, 1);
            String line = file.lines().get(i);
            List<Token> tokens = new Lexer(vocabulary, line, start, false).scan();

            resumable |= mayResume(tokens);
            new LineParser(tokens, vocabulary, diagnostics, statements).parse();
            if (size <= DEVICE_MEMORY && size + line.length() + 2 > DEVICE_MEMORY) {
                diagnostics.advice(start, "here the program passes the 128 KiB that the manual gives to code and data");
            }
            size += line.length() + 2;
        }
        Symbols symbols = new Symbols(null, diagnostics);
        Compilation compilation = new Compilation(
                platform.builtins(), symbols, diagnostics, platform.strictness().lenient(), resumable);
        ProgramLowering lowering = new ProgramLowering(compilation, vocabulary, diagnostics, file.start());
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
                id(),
                List.of(file),
                symbols.globals(),
                lowering.procedures,
                entries,
                RULES,
                List.of(),
                lowering.metadata(size)));
    }

    /** Before any parsing, whose trees would fill the heap first. */
    private static void measure(SourceFile file, Vocabulary vocabulary, Extent extent) {
        boolean small = Extent.isSmall(file);
        for (int i = 0; i < file.lines().size(); i++) {
            Position start = new Position(file, i + 1, 1);
            extent.addLine(start);
            extent.addTokens(
                    start,
                    small
                            ? 0
                            : new Lexer(vocabulary, file.lines().get(i), start, false)
                                    .scan()
                                    .size());
        }
    }

    /** Whether a line names RESUMENEXT, or sets a program field whose name it computes. */
    private static boolean mayResume(List<Token> tokens) {
        Tokens line = new Tokens(tokens);
        while (!line.atEnd()) {
            Token token = line.take();
            if (token.kind() == Token.Kind.TEXT
                    ? token.text().toUpperCase(Locale.ROOT).contains("RESUMENEXT")
                    : token.is("SETSYS")
                            && line.peek().is("PRG")
                            && (line.peek(2).kind() != Token.Kind.TEXT
                                    || line.peek(3).is("+"))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<StringTranslator> strings() {
        return Optional.of(this::translateString);
    }

    private Program translateString(String code, boolean expression, LiveProgram live, Builtins builtins) {
        SourceFile file = new SourceFile("string", null, code);
        Vocabulary vocabulary = new Vocabulary(builtins);
        Diagnostics unheard = new Diagnostics();
        List<Statement> statements = new ArrayList<>();
        if (expression) {
            List<Token> tokens = new Lexer(vocabulary, code, file.start(), true).scan();
            Token first = tokens.get(0);
            try {
                Node result = new Node.Keyword(
                        first, ".result", List.of(new LineParser(tokens, vocabulary, unheard, statements).value()));
                statements.add(new Statement(Statement.Kind.DO, first, List.of(result), tokens.size(), null));
            } catch (SyntaxError error) {
                statements.add(Statement.invalid(first, error));
            }
        } else {
            for (String line : file.lines()) {
                new LineParser(new Lexer(vocabulary, line, file.start(), true).scan(), vocabulary, unheard, statements)
                        .parse();
            }
        }
        Compilation compilation = new Compilation(builtins, new Symbols(live, unheard), unheard, true, !expression);
        RoutineLowering routine = new RoutineLowering(new Scope(false, file.start()), compilation);
        FlowBuilder flow = routine.scope.flow;
        int start = flow.reserve(file.start());
        routine.declareLabels(statements);
        flow.blocks().set(start, Block.jump(file.start(), routine.lower(statements, expression)));
        Procedure procedure = new Procedure("code", "", List.of(), false, flow.blocks());
        return new Program(
                id(),
                List.of(file),
                List.of(),
                List.of(procedure),
                List.of("code"),
                RULES,
                List.of(),
                new Metadata.None());
    }
}
