package dev.bcl.frontend.ewon.syntax;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Statement.Kind;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses the statements of one line. The colon between them is optional, and a syntax error skips the rest of the line.
 */
final class LineParser {
    private final Tokens tokens;
    private final Vocabulary vocabulary;
    private final ExpressionParser expressions;
    private final Diagnostics diagnostics;
    private final List<Statement> out;
    private int begin;

    LineParser(List<Token> line, Vocabulary vocabulary, Diagnostics diagnostics, List<Statement> out) {
        this.tokens = new Tokens(line);
        this.vocabulary = vocabulary;
        this.expressions = new ExpressionParser(tokens, vocabulary);
        this.diagnostics = diagnostics;
        this.out = out;
    }

    void parse() {
        if (tokens.atEnd()) {
            return;
        }
        if (tokens.peek().kind() == Token.Kind.WORD
                && tokens.peek(1).is(":")
                && !vocabulary.standsAlone(tokens.peek().key())) {
            out.add(Statement.of(Kind.LABEL, tokens.take()));
        }
        while (!onlyColonsLeft()) {
            Token first = tokens.peek();
            begin = tokens.taken();
            try {
                statement(first);
                if (tokens.peek().kind() == Token.Kind.BAD) {
                    out.remove(out.size() - 1);
                    throw tokens.unexpected("", EwonErrors.SYNTAX);
                }
            } catch (SyntaxError error) {
                skipLine(first, error);
            }
        }
        out.add(Statement.of(Kind.END_OF_LINE, tokens.peek()));
    }

    /** A line that is one expression, as VAL takes it. */
    Node value() {
        Node value = expressions.expression();
        if (!tokens.atEnd()) {
            throw tokens.unexpected("the end of the expression", EwonErrors.SYNTAX);
        }
        return value;
    }

    private boolean onlyColonsLeft() {
        while (tokens.peek().is(":")) {
            tokens.take();
        }
        return tokens.atEnd();
    }

    /** Keeps the blocks that the rest of the line opens and closes, so that one syntax error gives one message. */
    private void skipLine(Token first, SyntaxError error) {
        out.add(Statement.invalid(first, error));
        Node zero = Node.integer(0, first.at());
        Token counter = tokens.peek(begin - tokens.taken() + 1);
        if (first.is("FOR")
                && counter.kind() == Token.Kind.WORD
                && !counter.key().endsWith("$")) {
            add(Kind.FOR, first, List.of(new Node.Name(counter), zero, zero, Node.integer(1, first.at())));
        }
        boolean bareCondition = first.is("IF");
        while (!tokens.atEnd()) {
            Token token = tokens.take();
            if (token.is("THEN")) {
                bareCondition = false;
                add(tokens.atEnd() ? Kind.IF : Kind.SHORT_IF, token, List.of(zero));
            } else if (token.is("ENDIF")) {
                add(Kind.END_IF, token, List.of());
            }
        }
        if (bareCondition && error.at().equals(tokens.peek().at())) {
            add(Kind.IF, first, List.of(zero));
        }
    }

    private void statement(Token first) {
        if (first.kind() == Token.Kind.CALL) {
            add(Kind.DO, first, List.of(expressions.operand()));
        } else if (first.kind() == Token.Kind.WORD && vocabulary.isReserved(first.key())) {
            keyword(tokens.take());
        } else if (first.kind() == Token.Kind.WORD || first.kind() == Token.Kind.TAG) {
            Node target = expressions.operand();
            if (!tokens.accept("=")) {
                String near = vocabulary.suggest(first.text());
                throw near.isEmpty() || first.kind() == Token.Kind.TAG
                        ? tokens.unexpected("'=' behind " + first.text(), EwonErrors.EQUALS_EXPECTED)
                        : new SyntaxError(first.at(), EwonErrors.SYNTAX, first.text() + " is not a command" + near);
            }
            add(Kind.ASSIGN, first, List.of(target, expressions.expression()));
        } else {
            throw tokens.unexpected("a statement", EwonErrors.SYNTAX);
        }
    }

    private void keyword(Token word) {
        switch (word.key()) {
            case "IF" -> {
                Node condition = expressions.expression();
                tokens.expect("THEN", EwonErrors.THEN_EXPECTED);
                add(onlyColonsLeft() ? Kind.IF : Kind.SHORT_IF, word, List.of(condition));
            }
            case "ELSE" -> add(Kind.ELSE, word, List.of());
            case "ENDIF" -> add(Kind.END_IF, word, List.of());
            case "END" -> add(Kind.END, word, List.of());
            case "RETURN" -> add(Kind.RETURN, word, List.of());
            case "ENDFN" -> add(Kind.END_FUNCTION, word, List.of());
            case "FOR" -> loop(word);
            case "NEXT" ->
                add(
                        Kind.NEXT,
                        word,
                        isName(tokens.peek()) && !assigns() ? List.of(new Node.Name(tokens.take())) : List.of());
            case "GOTO", "GOSUB" -> add(word.is("GOTO") ? Kind.GOTO : Kind.GOSUB, word, List.of(label()));
            case "FUNCTION" -> function();
            case "DIM" -> dim(word);
            case "PRINT" -> print(word);
            case "PUT" -> {
                List<Node> parts = new ArrayList<>(List.of(expressions.expression()));
                tokens.expect(",", EwonErrors.COMMA_EXPECTED);
                add(items(parts) ? Kind.PUT : Kind.PUT_PART, word, parts);
            }
            case "OPEN" -> open(word);
            case "SETSYS" -> {
                String name = "SETSYS " + expressions.group();
                command(word, name, expressions.arguments(name, false));
            }
            default -> {
                if (!vocabulary.isBuiltin(word.key()) || tokens.peek().is("=")) {
                    throw new SyntaxError(
                            word.at(),
                            EwonErrors.SYNTAX,
                            word.key() + " is a keyword, and no statement starts like this");
                }
                command(word, word.key(), expressions.arguments(word.key(), false));
            }
        }
    }

    private Node label() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.WORD
                && !token.key().endsWith("$")
                && !tokens.peek(1).is("(")
                && !(vocabulary.isFunction(token.key()) && tokens.peek(1).key().endsWith("$"))) {
            return Node.text(tokens.take().text(), token.at());
        }
        return expressions.expression();
    }

    private void loop(Token word) {
        if (!isName(tokens.peek()) || tokens.peek().key().endsWith("$")) {
            throw tokens.unexpected("a counter such as i%", EwonErrors.NOT_A_VARIABLE);
        }
        Node counter = new Node.Name(tokens.take());
        tokens.expect("=", EwonErrors.EQUALS_EXPECTED);
        Node first = expressions.expression();
        tokens.expect("TO", EwonErrors.TO_EXPECTED);
        Node limit = expressions.expression();
        Node step = tokens.accept("STEP") ? expressions.expression() : Node.integer(1, word.at());
        add(Kind.FOR, word, List.of(counter, first, limit, step));
    }

    private void function() {
        if (tokens.peek().kind() != Token.Kind.WORD || tokens.peek().key().startsWith("$")) {
            throw tokens.unexpected("the function's name", EwonErrors.INVALID_NAME);
        }
        Token name = tokens.take();
        List<Node> parameters = new ArrayList<>();
        try {
            if (tokens.accept("(") && !tokens.accept(")")) {
                do {
                    Token sign = tokens.peek();
                    boolean byReference = tokens.accept("@");
                    if (tokens.peek().kind() != Token.Kind.WORD
                            || !tokens.peek().key().startsWith("$")) {
                        throw tokens.unexpected("a parameter such as $name", EwonErrors.INVALID_NAME);
                    }
                    Node parameter = new Node.Name(tokens.take());
                    parameters.add(byReference ? new Node.Operation(sign, List.of(parameter)) : parameter);
                } while (tokens.accept(","));
                tokens.expect(")", EwonErrors.BRACKET);
            }
        } finally {
            // Even with a syntax error in its header, the lines that follow are the function's.
            add(Kind.FUNCTION, name, parameters);
        }
    }

    private void dim(Token word) {
        List<Node> arrays = new ArrayList<>();
        do {
            Node array = expressions.operand();
            if (!(array instanceof Node.Indexed sized) || sized.range()) {
                throw new SyntaxError(
                        array.token().at(), EwonErrors.BRACKET, "DIM takes a name with its sizes, as in DIM a(10)");
            }
            arrays.add(array);
        } while (tokens.accept(","));
        add(Kind.DIM, word, arrays);
    }

    private void print(Token word) {
        List<Node> items = new ArrayList<>(List.of(Node.integer(1, word.at())));
        if (tokens.accept("#")) {
            items.set(0, expressions.operand());
            if (!tokens.accept(",")) {
                tokens.accept(";");
            }
        } else if (tokens.peek().is("AT")
                && tokens.peek(1).kind() != Token.Kind.SIGN
                && tokens.peek(1).kind() != Token.Kind.END_OF_LINE) {
            tokens.take();
            Node column = expressions.expression();
            tokens.expect(",", EwonErrors.COMMA_EXPECTED);
            command(word, ".printAt", List.of(column, expressions.expression()));
            if (!tokens.accept(",")) {
                tokens.accept(";");
            }
        }
        add(items(items) ? Kind.PRINT : Kind.PRINT_PART, word, items);
    }

    /** Reads the items of PRINT or PUT, and says whether they end the line of output. */
    private boolean items(List<Node> items) {
        boolean separated = true;
        boolean endsLine = true;
        while (expressions.starts() && (separated || !startsStatement())) {
            if (!separated && tokens.peek().kind() != Token.Kind.BAD) {
                diagnostics.warning(tokens.peek().at(), "a ';' is missing before this item");
            }
            items.add(expressions.expression());
            separated = tokens.accept(";") || tokens.accept(",");
            endsLine = !separated;
        }
        return endsLine && !tokens.accept(";");
    }

    private boolean startsStatement() {
        return tokens.peek().kind() == Token.Kind.CALL
                || tokens.peek().is("MQTT")
                || tokens.peek().is("FS")
                || assigns();
    }

    /** Whether a variable, an element or a tag comes next, with an equals sign behind it. */
    private boolean assigns() {
        int ahead = 1;
        int open = 0;
        while (tokens.peek(ahead).kind() != Token.Kind.END_OF_LINE
                && (open > 0 || (ahead == 1 && tokens.peek(1).is("(")))) {
            open += tokens.peek(ahead).is("(") ? 1 : tokens.peek(ahead).is(")") ? -1 : 0;
            ahead++;
        }
        return (isName(tokens.peek()) || tokens.peek().kind() == Token.Kind.TAG)
                && tokens.peek(ahead).is("=");
    }

    private boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD && !vocabulary.isReserved(token.key());
    }

    private void open(Token word) {
        Node name = expressions.expression();
        tokens.expect("FOR", EwonErrors.SYNTAX);
        Node mode = Node.text(tokens.oneOf(List.of("TEXT", "BINARY")), word.at());
        Node access = Node.text(tokens.oneOf(List.of("INPUT", "OUTPUT", "APPEND")), word.at());
        tokens.expect("AS", EwonErrors.SYNTAX);
        command(word, "OPEN", List.of(name, mode, access, expressions.expression()));
    }

    private void command(Token word, String name, List<Node> arguments) {
        add(Kind.DO, word, List.of(new Node.Keyword(word, name, arguments)));
    }

    private void add(Kind kind, Token token, List<Node> parts) {
        out.add(new Statement(kind, token, parts, Math.max(1, tokens.taken() - begin), null));
        begin = tokens.taken();
    }
}
