package dev.bcl.frontend.bcl.syntax;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Parses statements. Each ends where its syntax ends; after a syntax error, parsing goes on with the next line. */
public final class StatementParser {
    private static final int CGI_EVENT = 5;
    private static final int UDP_EVENT = 6;

    private final Tokens tokens;
    private final Builtins builtins;
    private final Diagnostics diagnostics;
    private final ExpressionParser expressions;
    private final List<Statement> statements = new ArrayList<>();
    private final IfNesting ifs = new IfNesting(statements);

    private StatementParser(Tokens tokens, Builtins builtins, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.builtins = builtins;
        this.diagnostics = diagnostics;
        this.expressions = new ExpressionParser(tokens, diagnostics);
    }

    /** Preprocesses, scans and parses a program. */
    public static List<Statement> parse(
            Edition edition, SourceFile file, Preprocessor preprocessor, Builtins builtins, Diagnostics diagnostics) {
        List<Token> tokens = new Lexer(edition, diagnostics).scan(preprocessor.process(file), file);
        return new StatementParser(new Tokens(tokens), builtins, diagnostics).program();
    }

    private List<Statement> program() {
        while (tokens.peek().kind() != Token.Kind.FILE_END) {
            line();
        }
        ifs.endFile(tokens.peek(), diagnostics);
        return statements;
    }

    private void line() {
        if (tokens.peek().kind() == Token.Kind.NUMBER) {
            statements.add(new Statement(tokens.peek(), 0, new Statement.Label(tokens.take())));
        }
        while (!tokens.peek().endsLine()) {
            Token first = tokens.peek();
            if (tokens.accept(";")) {
                diagnostics.warning(first.at(), "stray ';' is ignored");
                continue;
            }
            int start = tokens.taken();
            try {
                expressions.startStatement();
                Statement.Form form = statement();
                statements.add(new Statement(first, tokens.taken() - start, form));
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
                skipLine(first);
            }
        }
        ifs.endLine(tokens.take());
    }

    /**
     * Skips the rest of a line after a syntax error, but keeps its THEN and NEXT, so that the nesting adds no errors.
     */
    private void skipLine(Token failed) {
        Token last = failed;
        while (!tokens.peek().endsLine()) {
            last = tokens.take();
            if (last.is("NEXT")) {
                statements.add(new Statement(last, 0, new Statement.Next(null)));
            }
        }
        if (last.is("THEN") || (failed.is("IF") && isClosedLater())) {
            ifs.open(failed, true);
            statements.add(new Statement(failed, 0, new Statement.If(null)));
        }
    }

    /** Whether the lines ahead have an ENDIF to spare, so that an IF without THEN was meant to open a block. */
    private boolean isClosedLater() {
        int spare = -ifs.openBlocks();
        for (int ahead = 0; spare <= 0 && tokens.peek(ahead).kind() != Token.Kind.FILE_END; ahead++) {
            if (tokens.peek(ahead).is("ENDIF")) {
                spare++;
            } else if (tokens.peek(ahead).is("THEN") && tokens.peek(ahead + 1).endsLine()) {
                spare--;
            }
        }
        return spare > 0;
    }

    private Statement.Form statement() {
        Token word = tokens.peek();
        if (Tokens.isName(word)) {
            return named(word);
        }
        if (word.kind() != Token.Kind.WORD || word.is("THEN") || word.is("TO") || word.is("AS")) {
            throw tokens.unexpected(BclErrors.SYNTAX, "a statement");
        }
        tokens.take();
        return switch (word.text()) {
            case "DIM" -> dim();
            case "LOCAL" -> local();
            case "IF" -> ifThen(word);
            case "ELSE" -> {
                ifs.otherwise(word);
                yield new Statement.Else();
            }
            case "ENDIF" -> {
                ifs.close(word);
                yield new Statement.EndIf();
            }
            case "FOR" -> forTo(word);
            case "NEXT" -> next();
            case "GOTO", "GOSUB" -> new Statement.Jump(null, word.is("GOSUB"), List.of(label()));
            case "RETURN" ->
                new Statement.Return(continues() && tokens.peek().kind() == Token.Kind.NUMBER ? tokens.take() : null);
            case "END" -> end();
            default -> on();
        };
    }

    /** Whether what follows can still belong to the statement, and is not the next one. */
    private boolean continues() {
        Token next = tokens.peek();
        if (next.endsLine() || next.afterColon() || next.is(";")) {
            return false;
        }
        return next.kind() != Token.Kind.WORD
                || (Tokens.isName(next) && !tokens.peek(1).is("=") && !isCommand(next.text()));
    }

    private boolean isCommand(String name) {
        List<Builtin> overloads = builtins.named(name);
        return (!overloads.isEmpty() && overloads.get(0).result() == Type.VOID)
                || name.equals("OPEN")
                || name.equals("SYSLOG")
                || name.equals("TRAP");
    }

    private Statement.Form named(Token word) {
        Token after = tokens.peek(1);
        if (!after.is("=")) {
            if (isCommand(word.text())) {
                return command(tokens.take());
            }
            if (timerNumber(word) >= 0 && after.is(",")) {
                Token timer = new Token(Token.Kind.NUMBER, "", "", timerNumber(tokens.take()), word.at(), false);
                tokens.take();
                return new Statement.Command(
                        word, "TIMER", List.of(new Expression.Literal(timer), expressions.expression()));
            }
            if ((word.is("PRINT") || word.is("INPUT")) && !isElementAssignment()) {
                tokens.take();
                return word.is("PRINT") ? print() : input();
            }
        }
        Expression target = expressions.primary();
        if (tokens.accept("=")) {
            return new Statement.Assignment(target, expressions.expression());
        }
        if (target instanceof Expression.Apply call) {
            return new Statement.Invocation(call);
        }
        throw (after.kind() == Token.Kind.BAD ? after : word)
                .error(
                        BclErrors.MISSING_EQUALS,
                        "'" + word.written() + "' is not a statement, and no '=' follows it" + hint(word));
    }

    private boolean isElementAssignment() {
        int ahead = 1;
        int open = 0;
        do {
            Token token = tokens.peek(ahead++);
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        } while (open > 0 && !tokens.peek(ahead).endsLine());
        return tokens.peek(1).is("(") && tokens.peek(ahead).is("=");
    }

    private String hint(Token word) {
        return switch (word.text()) {
            case "REM" -> "; a comment starts with '";
            case "STEP" -> "; FOR always counts up by one";
            case "WHILE", "WEND", "DO", "LOOP" -> "; BCL has only FOR and GOTO for loops";
            case "ELSEIF" -> "; write ELSE, and a new IF with its own ENDIF";
            case "MOD" -> "; the remainder is %";
            default -> {
                Set<String> words = new TreeSet<>(Tokens.reserved());
                words.addAll(List.of("OPEN", "SYSLOG", "TRAP"));
                builtins.names().stream()
                        .filter(name -> !name.startsWith(".") && isCommand(name))
                        .forEach(words::add);
                yield Spelling.suggest(word.text(), words);
            }
        };
    }

    /** The digit of a word such as TIMER1, or -1. */
    private static int timerNumber(Token word) {
        String text = word.text();
        return word.kind() == Token.Kind.WORD && text.length() == 6 && text.startsWith("TIMER")
                ? Character.digit(text.charAt(5), 10)
                : -1;
    }

    private Statement.Form command(Token word) {
        if (word.is("OPEN")) {
            Expression what = expressions.expression();
            tokens.expect("AS", BclErrors.MISSING_AS, "and a handle");
            return new Statement.Command(word, word.text(), List.of(what, expressions.expression()));
        }
        return new Statement.Command(word, word.text(), takesArguments(word) ? expressions.list() : List.of());
    }

    private boolean takesArguments(Token word) {
        for (Builtin overload : builtins.named(word.text())) {
            if (overload.parameters().isEmpty()) {
                return continues();
            }
        }
        return !tokens.peek().endsLine();
    }

    private Statement.Form dim() {
        List<Statement.Declaration> declarations = new ArrayList<>();
        do {
            Token name = tokens.name(BclErrors.DIM_TYPE, "the name of a variable");
            List<Expression> sizes = List.of();
            Token label = null;
            if (tokens.accept("(")) {
                sizes = expressions.list();
                tokens.expect(")", BclErrors.BRACKET_OR_QUOTE, "after the size");
            } else if (tokens.accept("<")) {
                tokens.expect("GOSUB", BclErrors.DIM_DELIMITER, "and the function's label");
                label = label();
                tokens.expect(">", BclErrors.DIM_DELIMITER, "after the label");
            }
            declarations.add(new Statement.Declaration(name, sizes, label));
        } while (tokens.accept(","));
        if (continues() && !tokens.peek(1).is("(")) {
            // Keep the declarations so far, so that their uses are not errors too.
            statements.add(new Statement(declarations.get(0).name(), 0, new Statement.Dim(declarations)));
            throw tokens.unexpected(BclErrors.DIM_DELIMITER, "',' or the end of the line");
        }
        return new Statement.Dim(declarations);
    }

    private Statement.Form local() {
        List<Token> names = new ArrayList<>();
        do {
            names.add(tokens.name(BclErrors.DIM_TYPE, "the name of a variable"));
            if (tokens.peek().is("(")) {
                throw tokens.peek()
                        .error(BclErrors.DIM_TYPE, "LOCAL takes only integers and strings of the default size");
            }
        } while (tokens.accept(","));
        return new Statement.Local(names);
    }

    private Statement.Form ifThen(Token word) {
        Expression condition = expressions.expression();
        if (tokens.peek().is("AND") || tokens.peek().is("OR")) {
            String name = tokens.peek().text();
            throw tokens.peek()
                    .error(BclErrors.MISSING_THEN, "expected THEN; " + name + " is a function: " + name + "(a=1, b=2)");
        }
        tokens.expect("THEN", BclErrors.MISSING_THEN, "after the condition");
        ifs.open(word, tokens.peek().endsLine());
        return new Statement.If(condition);
    }

    private Statement.Form forTo(Token word) {
        Expression counter = Tokens.isName(tokens.peek())
                ? expressions.primary()
                : new Expression.Name(tokens.name(BclErrors.SYNTAX, "the loop's variable"));
        try {
            tokens.expect("=", BclErrors.MISSING_EQUALS, "after the loop's variable");
            Expression from = expressions.expression();
            tokens.expect("TO", BclErrors.MISSING_TO, "and the last value");
            return new Statement.For(counter, List.of(from, expressions.expression()));
        } catch (SyntaxError error) {
            statements.add(new Statement(word, 0, new Statement.For(counter, List.of())));
            throw error;
        }
    }

    private Statement.Form next() {
        boolean named = continues() && tokens.peek().kind() == Token.Kind.WORD && !isElementAssignment();
        return new Statement.Next(named ? expressions.primary() : null);
    }

    private Statement.Form end() {
        if (tokens.peek().is("IF") && tokens.peek(1).endsLine()) {
            diagnostics.error(tokens.take().at(), BclErrors.IF_NESTING, "ENDIF is one word");
            ifs.close(tokens.peek());
            return new Statement.EndIf();
        }
        boolean named = continues()
                && (tokens.peek().kind() == Token.Kind.STRING
                        || tokens.peek().namesString()
                        || tokens.peek().is("("));
        return new Statement.End(named ? expressions.expression() : null);
    }

    private Statement.Form on() {
        Token word = tokens.peek();
        boolean jumpFollows = tokens.peek(1).is("GOSUB") || tokens.peek(1).is("GOTO");
        if (word.is("ERROR") && jumpFollows) {
            tokens.take();
            return new Statement.OnError(tokens.take().is("GOSUB"), label());
        }
        if ((word.is("CGI") || word.is("UDP")) && jumpFollows) {
            return handler(tokens.take().is("CGI") ? CGI_EVENT : UDP_EVENT);
        }
        boolean apart = word.is("TIMER") && tokens.peek(1).kind() == Token.Kind.NUMBER;
        if (apart || (timerNumber(word) >= 0 && jumpFollows)) {
            tokens.take();
            int timer = apart ? tokens.take().value() : timerNumber(word);
            if (timer < 1 || timer > 4) {
                throw word.error(BclErrors.TIMER_NUMBER, "only timers 1 to 4 have handlers");
            }
            return handler(timer);
        }
        Expression selector = expressions.expression();
        boolean gosub = tokens.accept("GOSUB");
        if (!gosub) {
            tokens.expect("GOTO", BclErrors.ON_WITHOUT_JUMP, "or GOSUB");
        }
        List<Token> labels = new ArrayList<>();
        do {
            labels.add(label());
        } while (tokens.accept(","));
        return new Statement.Jump(selector, gosub, labels);
    }

    private Statement.Form handler(int event) {
        tokens.expect("GOSUB", BclErrors.ON_WITHOUT_JUMP, "and the handler's label");
        return new Statement.OnEvent(event, label());
    }

    private Token label() {
        if (tokens.peek().kind() != Token.Kind.NUMBER) {
            throw tokens.unexpected(BclErrors.LABEL_NOT_CONSTANT, "a label, which is a number");
        }
        return tokens.take();
    }

    private Statement.Form print() {
        List<Expression> items = new ArrayList<>();
        List<String> separators = new ArrayList<>();
        boolean more = continues();
        while (more) {
            items.add(expressions.expression());
            more = tokens.peek().is(",") || tokens.peek().is(";");
            separators.add(more ? tokens.take().text() : "");
            more = more && continues();
        }
        return new Statement.Print(items, separators);
    }

    private Statement.Form input() {
        Expression first = expressions.expression();
        return tokens.accept(",") || tokens.accept(";")
                ? new Statement.Input(first, expressions.primary())
                : new Statement.Input(null, first);
    }
}
