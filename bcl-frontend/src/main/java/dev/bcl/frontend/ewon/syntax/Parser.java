package dev.bcl.frontend.ewon.syntax;

import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses a whole program, or code in a string, line by line. */
public final class Parser {
    private static final int DEVICE_MEMORY = 128 << 10;

    private final Vocabulary vocabulary;
    private final Diagnostics diagnostics;
    private boolean resumable;
    private long size;

    public Parser(Builtins builtins, Diagnostics diagnostics) {
        this.vocabulary = new Vocabulary(builtins);
        this.diagnostics = diagnostics;
    }

    public List<Statement> program(SourceFile file) {
        List<Statement> statements = new ArrayList<>();
        checkSize(file, new SizeLimits(diagnostics));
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
        return statements;
    }

    /** After {@link #program}: whether the program can turn RESUMENEXT on. */
    public boolean isResumable() {
        return resumable;
    }

    /** After {@link #program}: the size of the source on the device, where lines end in CRLF. */
    public long sourceBytes() {
        return size;
    }

    /** The statements of an action that the source gives as a string literal. */
    public List<Statement> action(String text, Position start) {
        List<Statement> statements = new ArrayList<>();
        new LineParser(new Lexer(vocabulary, text, start, false).scan(), vocabulary, diagnostics, statements).parse();
        return statements;
    }

    /** The statements of code in a string, which may hold placeholders. */
    public List<Statement> stringStatements(SourceFile code) {
        List<Statement> statements = new ArrayList<>();
        for (String line : code.lines()) {
            List<Token> tokens = new Lexer(vocabulary, line, code.start(), true).scan();
            new LineParser(tokens, vocabulary, diagnostics, statements).parse();
        }
        return statements;
    }

    /** An expression in a string, which may hold placeholders, as a statement that hands its value to the runtime. */
    public Statement stringExpression(String code, Position start) {
        List<Token> tokens = new Lexer(vocabulary, code, start, true).scan();
        Token first = tokens.get(0);
        try {
            Node value = new LineParser(tokens, vocabulary, diagnostics, new ArrayList<>()).value();
            Node result = new Node.Keyword(first, ".result", List.of(value));
            return new Statement(Statement.Kind.DO, first, List.of(result), tokens.size(), null);
        } catch (SyntaxError error) {
            return Statement.invalid(first, error);
        }
    }

    /** Counts lines and tokens before parsing, since the trees of too large a program would fill the heap. */
    private void checkSize(SourceFile file, SizeLimits limits) {
        boolean small = SizeLimits.isSmall(file);
        for (int i = 0; i < file.lines().size(); i++) {
            Position start = new Position(file, i + 1, 1);
            limits.addLine(start);
            limits.addTokens(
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
}
