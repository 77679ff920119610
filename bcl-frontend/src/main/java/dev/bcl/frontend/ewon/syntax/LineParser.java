package dev.bcl.frontend.ewon.syntax;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Statement.Kind;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** Parses the statements of one line. The colon between them is optional, and a mistake takes the rest of the line. */
final class LineParser {
    private final Tokens in;
    private final Vocabulary vocabulary;
    private final ExpressionParser expressions;
    private final Diagnostics diagnostics;
    private final List<Statement> out;
    private int begin;

    LineParser(List<Token> tokens, Vocabulary vocabulary, Diagnostics diagnostics, List<Statement> out) {
        this.in = new Tokens(tokens);
        this.vocabulary = vocabulary;
        this.expressions = new ExpressionParser(in, vocabulary);
        this.diagnostics = diagnostics;
        this.out = out;
    }

    void parse() {
        if (in.atEnd()) {
            return;
        }
        if (in.peek().kind() == Token.Kind.WORD
                && in.peek(1).is(":")
                && !vocabulary.standsAlone(in.peek().key())) {
            out.add(Statement.of(Kind.LABEL, in.take()));
        }
        while (!onlyColonsLeft()) {
            Token first = in.peek();
            begin = in.taken();
            try {
                statement(first);
                if (in.peek().kind() == Token.Kind.BAD) {
                    out.remove(out.size() - 1);
                    throw in.unexpected("", EwonErrors.SYNTAX);
                }
            } catch (SyntaxError error) {
                skipLine(first, error);
            }
        }
        out.add(Statement.of(Kind.END_OF_LINE, in.peek()));
    }

    /** A line that is one expression, as VAL takes it. */
    Node value() {
        Node value = expressions.expression();
        if (!in.atEnd()) {
            throw in.unexpected("the end of the expression", EwonErrors.SYNTAX);
        }
        return value;
    }

    private boolean onlyColonsLeft() {
        while (in.peek().is(":")) {
            in.take();
        }
        return in.atEnd();
    }

    /** Keeps the blocks that the rest of the line opens and closes, so that one mistake gives one message. */
    private void skipLine(Token first, SyntaxError error) {
        out.add(Statement.invalid(first, error));
        Node zero = Node.integer(0, first.at());
        Token counter = in.peek(begin - in.taken() + 1);
        if (first.is("FOR")
                && counter.kind() == Token.Kind.WORD
                && !counter.key().endsWith("$")) {
            add(Kind.FOR, first, List.of(new Node.Name(counter), zero, zero, Node.integer(1, first.at())));
        }
        boolean bareCondition = first.is("IF");
        while (!in.atEnd()) {
            Token token = in.take();
            if (token.is("THEN")) {
                bareCondition = false;
                add(in.atEnd() ? Kind.IF : Kind.SHORT_IF, token, List.of(zero));
            } else if (token.is("ENDIF")) {
                add(Kind.END_IF, token, List.of());
            }
        }
        if (bareCondition && error.at().equals(in.peek().at())) {
            add(Kind.IF, first, List.of(zero));
        }
    }

    private void statement(Token first) {
        if (first.kind() == Token.Kind.CALL) {
            add(Kind.DO, first, List.of(expressions.operand()));
        } else if (first.kind() == Token.Kind.WORD && vocabulary.isReserved(first.key())) {
            keyword(in.take());
        } else if (first.kind() == Token.Kind.WORD || first.kind() == Token.Kind.TAG) {
            Node target = expressions.operand();
            if (!in.accept("=")) {
                String near = vocabulary.suggest(first.text());
                throw near.isEmpty() || first.kind() == Token.Kind.TAG
                        ? in.unexpected("'=' behind " + first.text(), EwonErrors.EQUALS_EXPECTED)
                        : new SyntaxError(first.at(), EwonErrors.SYNTAX, first.text() + " is not a command" + near);
            }
            add(Kind.ASSIGN, first, List.of(target, expressions.expression()));
        } else {
            throw in.unexpected("a statement", EwonErrors.SYNTAX);
        }
    }

    private void keyword(Token word) {
        switch (word.key()) {
            case "IF" -> {
                Node condition = expressions.expression();
                in.expect("THEN", EwonErrors.THEN_EXPECTED);
                add(onlyColonsLeft() ? Kind.IF : Kind.SHORT_IF, word, List.of(condition));
            }
            case "ELSE" -> add(Kind.ELSE, word, List.of());
            case "ENDIF" -> add(Kind.END_IF, word, List.of());
            case "END" -> add(Kind.END, word, List.of());
            case "RETURN" -> add(Kind.RETURN, word, List.of());
            case "ENDFN" -> add(Kind.END_FUNCTION, word, List.of());
            case "FOR" -> loop(word);
            case "NEXT" ->
                add(Kind.NEXT, word, isName(in.peek()) && !assigns() ? List.of(new Node.Name(in.take())) : List.of());
            case "GOTO", "GOSUB" -> add(word.is("GOTO") ? Kind.GOTO : Kind.GOSUB, word, List.of(label()));
            case "FUNCTION" -> function();
            case "DIM" -> dim(word);
            case "PRINT" -> print(word);
            case "PUT" -> {
                List<Node> parts = new ArrayList<>(List.of(expressions.expression()));
                in.expect(",", EwonErrors.COMMA_EXPECTED);
                add(items(parts) ? Kind.PUT : Kind.PUT_PART, word, parts);
            }
            case "OPEN" -> open(word);
            case "SETSYS" -> {
                String name = "SETSYS " + expressions.group();
                command(word, name, expressions.arguments(name, false));
            }
            default -> {
                if (!vocabulary.isBuiltin(word.key()) || in.peek().is("=")) {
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
        Token token = in.peek();
        if (token.kind() == Token.Kind.WORD
                && !token.key().endsWith("$")
                && !in.peek(1).is("(")
                && !(vocabulary.isFunction(token.key()) && in.peek(1).key().endsWith("$"))) {
            return Node.text(in.take().text(), token.at());
        }
        return expressions.expression();
    }

    private void loop(Token word) {
        if (!isName(in.peek()) || in.peek().key().endsWith("$")) {
            throw in.unexpected("a counter such as i%", EwonErrors.NOT_A_VARIABLE);
        }
        Node counter = new Node.Name(in.take());
        in.expect("=", EwonErrors.EQUALS_EXPECTED);
        Node first = expressions.expression();
        in.expect("TO", EwonErrors.TO_EXPECTED);
        Node limit = expressions.expression();
        Node step = in.accept("STEP") ? expressions.expression() : Node.integer(1, word.at());
        add(Kind.FOR, word, List.of(counter, first, limit, step));
    }

    private void function() {
        if (in.peek().kind() != Token.Kind.WORD || in.peek().key().startsWith("$")) {
            throw in.unexpected("the function's name", EwonErrors.INVALID_NAME);
        }
        Token name = in.take();
        List<Node> parameters = new ArrayList<>();
        try {
            if (in.accept("(") && !in.accept(")")) {
                do {
                    Token sign = in.peek();
                    boolean byReference = in.accept("@");
                    if (in.peek().kind() != Token.Kind.WORD || !in.peek().key().startsWith("$")) {
                        throw in.unexpected("a parameter such as $name", EwonErrors.INVALID_NAME);
                    }
                    Node parameter = new Node.Name(in.take());
                    parameters.add(byReference ? new Node.Operation(sign, List.of(parameter)) : parameter);
                } while (in.accept(","));
                in.expect(")", EwonErrors.BRACKET);
            }
        } finally {
            // Even with a mistake in its head, the lines that follow are the function's.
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
        } while (in.accept(","));
        add(Kind.DIM, word, arrays);
    }

    private void print(Token word) {
        List<Node> items = new ArrayList<>(List.of(Node.integer(1, word.at())));
        if (in.accept("#")) {
            items.set(0, expressions.operand());
            if (!in.accept(",")) {
                in.accept(";");
            }
        } else if (in.peek().is("AT")
                && in.peek(1).kind() != Token.Kind.SIGN
                && in.peek(1).kind() != Token.Kind.END_OF_LINE) {
            in.take();
            Node column = expressions.expression();
            in.expect(",", EwonErrors.COMMA_EXPECTED);
            command(word, ".printAt", List.of(column, expressions.expression()));
            if (!in.accept(",")) {
                in.accept(";");
            }
        }
        add(items(items) ? Kind.PRINT : Kind.PRINT_PART, word, items);
    }

    /** Reads the items of PRINT or PUT, and says whether they end the line of output. */
    private boolean items(List<Node> items) {
        boolean separated = true;
        boolean endsLine = true;
        while (expressions.starts() && (separated || !startsStatement())) {
            if (!separated && in.peek().kind() != Token.Kind.BAD) {
                diagnostics.warning(in.peek().at(), "a ';' is missing before this item");
            }
            items.add(expressions.expression());
            separated = in.accept(";") || in.accept(",");
            endsLine = !separated;
        }
        return endsLine && !in.accept(";");
    }

    private boolean startsStatement() {
        return in.peek().kind() == Token.Kind.CALL
                || in.peek().is("MQTT")
                || in.peek().is("FS")
                || assigns();
    }

    /** Whether a variable, an element or a tag comes next, with an equals sign behind it. */
    private boolean assigns() {
        int ahead = 1;
        int open = 0;
        while (in.peek(ahead).kind() != Token.Kind.END_OF_LINE
                && (open > 0 || (ahead == 1 && in.peek(1).is("(")))) {
            open += in.peek(ahead).is("(") ? 1 : in.peek(ahead).is(")") ? -1 : 0;
            ahead++;
        }
        return (isName(in.peek()) || in.peek().kind() == Token.Kind.TAG)
                && in.peek(ahead).is("=");
    }

    private boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD && !vocabulary.isReserved(token.key());
    }

    private void open(Token word) {
        Node name = expressions.expression();
        in.expect("FOR", EwonErrors.SYNTAX);
        Node mode = Node.text(in.oneOf(List.of("TEXT", "BINARY")), word.at());
        Node access = Node.text(in.oneOf(List.of("INPUT", "OUTPUT", "APPEND")), word.at());
        in.expect("AS", EwonErrors.SYNTAX);
        command(word, "OPEN", List.of(name, mode, access, expressions.expression()));
    }

    private void command(Token word, String name, List<Node> arguments) {
        add(Kind.DO, word, List.of(new Node.Keyword(word, name, arguments)));
    }

    private void add(Kind kind, Token token, List<Node> parts) {
        out.add(new Statement(kind, token, parts, Math.max(1, in.taken() - begin), null));
        begin = in.taken();
    }
}
