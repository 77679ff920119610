package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the body of a procedure, and the statements that hold others. */
final class BlockParser {
    private static final int MAX_DEPTH = 100;
    private static final int NO_LEVEL = -1;

    /** The words that end a block, each with the statement that it belongs to. */
    private static final Map<String, String> OPENERS = Map.of(
            "end if", "If",
            "else", "If",
            "elseif", "If",
            "end select", "Select Case",
            "case", "Select Case",
            "loop", "Do",
            "wend", "While",
            "next", "For",
            "end sub", "Sub",
            "end function", "Function");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final SimpleStatementParser simple;
    private final Diagnostics diagnostics;

    /** What can end each of the blocks that are open. */
    private final List<List<String>> open = new ArrayList<>();

    private int nesting;

    BlockParser(Tokens tokens, ExpressionParser expressions, DeclarationParser declarations, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.simple = new SimpleStatementParser(tokens, expressions, declarations);
        this.diagnostics = diagnostics;
    }

    /** Statements up to a word that ends this block or one around it, or up to the next procedure. */
    List<Statement.Costed> block(String... closers) {
        List<String> keys = new ArrayList<>();
        for (String closer : closers) {
            keys.add(closer.toLowerCase(Locale.ROOT));
        }
        open.add(keys);
        List<Statement.Costed> body = new ArrayList<>();
        while (tokens.skipSeparators() && !atProcedure() && closedLevel() == NO_LEVEL) {
            try {
                String opener = OPENERS.get(closer());
                if (opener != null) {
                    throw tokens.peek().error("this line has no " + opener + " that it could belong to");
                }
                body.add(statement());
            } catch (SyntaxError error) {
                recover(error);
            }
        }
        open.remove(open.size() - 1);
        return body;
    }

    private int closedLevel() {
        String closer = closer();
        int level = open.size() - 1;
        while (level >= 0 && !open.get(level).contains(closer)) {
            level--;
        }
        return level;
    }

    private boolean atProcedure() {
        Token word = tokens.peek(tokens.peek().is("Public") || tokens.peek().is("Private") ? 1 : 0);
        return word.is("Sub") || word.is("Function");
    }

    private String closer() {
        Token word = tokens.peek();
        if (word.is("End")) {
            return "end " + tokens.peek(1).key();
        }
        return word.is("EndIf") ? "end if" : word.kind() == Token.Kind.WORD ? word.key() : "";
    }

    /** Takes the words that end a statement, or reports that they are missing. Gives their place. */
    Position close(Token opener, String closer) {
        Position at = tokens.peek().at();
        if (!closer().equalsIgnoreCase(closer)) {
            diagnostics.error(
                    opener.at(), "this " + OPENERS.get(closer.toLowerCase(Locale.ROOT)) + " has no " + closer);
        } else if (tokens.take().is("End")) {
            tokens.take();
        }
        return at;
    }

    private void recover(SyntaxError error) {
        error.reportTo(diagnostics);
        tokens.skipLine();
    }

    private Statement.Costed statement() {
        Token word = tokens.peek();
        int start = tokens.taken();
        if (nesting == MAX_DEPTH) {
            throw diagnostics.limit(word.at(), "statements are nested deeper than the limit of " + MAX_DEPTH);
        }
        nesting++;
        try {
            if (word.is("If")) {
                return new Statement.Costed(word.at(), 0, ifStatement());
            } else if (word.is("Do") || word.is("While")) {
                return new Statement.Costed(word.at(), 0, doLoop());
            } else if (word.is("For")) {
                return forLoop();
            } else if (word.is("Select")) {
                return select();
            }
            Statement statement = simple.statement();
            tokens.expectEnd();
            boolean free = statement instanceof Statement.Declare || statement instanceof Statement.Label;
            return new Statement.Costed(word.at(), free ? 0 : tokens.taken() - start, statement);
        } finally {
            nesting--;
        }
    }

    /** An expression in a statement's first line. After a syntax error the statement is still opened. */
    private Expression header(String before) {
        Token start = tokens.peek();
        try {
            if (!before.isEmpty()) {
                tokens.expect(before);
            }
            return expressions.expression();
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
            while (!tokens.atLineEnd() && !tokens.peek().is("Then")) {
                tokens.take();
            }
            return new Expression.Literal(new Token(Token.Kind.BAD, "", start.at()));
        }
    }

    private static boolean isBad(Expression expression) {
        return expression.token().kind() == Token.Kind.BAD;
    }

    private void endHeader() {
        if (!tokens.endsAt(0)) {
            recover(tokens.peek().unexpected("the end of the line"));
        }
    }

    private Statement.Test test() {
        int start = tokens.taken();
        Token word = tokens.take();
        Expression condition = header("");
        return new Statement.Test(word.at(), tokens.taken() - start, condition, word.is("Until"));
    }

    private Statement.Test ifTest() {
        Statement.Test test = test();
        if (!tokens.accept("Then") && !isBad(test.condition())) {
            recover(tokens.peek().unexpected("Then"));
        }
        return test;
    }

    private Statement ifStatement() {
        Token word = tokens.peek();
        Statement.Test test = ifTest();
        if (!tokens.atLineEnd()) {
            List<Statement.Arm> arm = List.of(new Statement.Arm(test, restOfLine()));
            return new Statement.If(arm, tokens.accept("Else") ? restOfLine() : List.of());
        }
        List<Statement.Arm> arms = new ArrayList<>();
        arms.add(new Statement.Arm(test, block("ElseIf", "Else", "End If")));
        while (tokens.peek().is("ElseIf")) {
            arms.add(new Statement.Arm(ifTest(), block("ElseIf", "Else", "End If")));
        }
        List<Statement.Costed> otherwise = tokens.accept("Else") ? block("End If") : List.of();
        close(word, "End If");
        return new Statement.If(arms, otherwise);
    }

    private List<Statement.Costed> restOfLine() {
        List<Statement.Costed> body = new ArrayList<>();
        while (!tokens.atLineEnd() && !tokens.peek().is("Else")) {
            if (!tokens.accept(":")) {
                body.add(statement());
            }
        }
        return body;
    }

    private Statement doLoop() {
        Token word = tokens.peek();
        String closer = tokens.accept("Do") ? "Loop" : "Wend";
        Statement.Test before = loopTest();
        List<Statement.Costed> body = block(closer);
        boolean closed = tokens.peek().is(closer);
        Position end = close(word, closer);
        return new Statement.Do(before, body, closed ? loopTest() : null, end);
    }

    private Statement.@Nullable Test loopTest() {
        Statement.Test test = tokens.peek().is("While") || tokens.peek().is("Until") ? test() : null;
        endHeader();
        return test;
    }

    private Statement.Costed forLoop() {
        int start = tokens.taken();
        Token word = tokens.take();
        Expression counter = new Expression.Literal(new Token(Token.Kind.BAD, "", word.at()));
        try {
            counter = expressions.withArguments(expressions.bareName("the loop's counter"));
        } catch (SyntaxError error) {
            recover(error);
        }
        Expression first = isBad(counter) ? counter : header("=");
        Expression last = isBad(first) ? first : header("To");
        Expression step = tokens.peek().is("Step") ? header("Step") : null;
        endHeader();
        int cost = tokens.taken() - start;
        List<Statement.Costed> body = block("Next");
        boolean closed = tokens.peek().is("Next");
        Position end = close(word, "Next");
        if (closed && Tokens.isName(tokens.peek())) {
            Token named = tokens.take();
            if (!isBad(counter) && !named.is(counter.token().text())) {
                diagnostics.error(
                        named.at(), "the open loop counts " + counter.token().text() + ", not " + named.text());
            }
        }
        return new Statement.Costed(word.at(), cost, new Statement.For(counter, first, last, step, body, end));
    }

    private Statement.Costed select() {
        int start = tokens.taken();
        Token word = tokens.take();
        Expression value = header("Case");
        endHeader();
        int cost = tokens.taken() - start;
        for (Statement.Costed stray : block("Case", "End Select")) {
            diagnostics.error(stray.at(), "this statement stands before the first Case");
        }
        List<Statement.Case> cases = new ArrayList<>();
        boolean hasElse = false;
        while (tokens.peek().is("Case")) {
            Position at = tokens.take().at();
            if (hasElse) {
                diagnostics.error(at, "Case Else must be the last Case");
            }
            hasElse = tokens.accept("Else");
            List<Statement.Match> matches = hasElse ? List.of() : matches();
            endHeader();
            cases.add(new Statement.Case(at, matches, block("Case", "End Select")));
        }
        close(word, "End Select");
        return new Statement.Costed(word.at(), cost, new Statement.Select(value, cases));
    }

    private List<Statement.Match> matches() {
        List<Statement.Match> matches = new ArrayList<>();
        do {
            tokens.accept("Is");
            if (ExpressionParser.isAmong(tokens.peek(), ExpressionParser.COMPARISONS)) {
                matches.add(new Statement.Match(tokens.take(), header(""), null));
            } else {
                Token equal = new Token(Token.Kind.SIGN, "=", tokens.peek().at());
                matches.add(new Statement.Match(equal, header(""), tokens.accept("To") ? header("") : null));
            }
        } while (tokens.accept(","));
        return matches;
    }
}
