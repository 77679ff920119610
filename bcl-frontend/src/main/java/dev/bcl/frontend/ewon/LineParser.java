package dev.bcl.frontend.ewon;

import dev.bcl.frontend.ewon.Statement.Kind;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Parses the statements of one line. The colon between them is optional, and a mistake takes the rest of the line. */
final class LineParser {
    private final Cursor in;
    private final Vocabulary vocabulary;
    private final ExpressionParser expressions;
    private final Diagnostics diagnostics;
    private final List<Statement> out;
    private int begin;

    LineParser(List<Token> tokens, Vocabulary vocabulary, Diagnostics diagnostics, List<Statement> out) {
        this.in = new Cursor(tokens);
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
            out.add(Statement.of(Kind.LABEL, in.next()));
        }
        while (!onlyColonsLeft()) {
            Token first = in.peek();
            begin = in.index();
            try {
                statement(first);
                if (in.peek().kind() == Token.Kind.BAD) {
                    out.remove(out.size() - 1);
                    throw in.unexpected("", Mistake.SYNTAX);
                }
            } catch (Mistake mistake) {
                skipLine(first, mistake);
            }
        }
        out.add(Statement.of(Kind.END_OF_LINE, in.peek()));
    }

    /** A line that is one expression, as VAL takes it. */
    Node value() {
        Node value = expressions.expression();
        if (!in.atEnd()) {
            throw in.unexpected("the end of the expression", Mistake.SYNTAX);
        }
        return value;
    }

    private boolean onlyColonsLeft() {
        while (in.peek().is(":")) {
            in.next();
        }
        return in.atEnd();
    }

    /** Keeps the blocks that the rest of the line opens and closes, so that one mistake gives one message. */
    private void skipLine(Token first, Mistake mistake) {
        out.add(Statement.invalid(first, mistake));
        Node zero = Node.integer(0, first.at());
        Token counter = in.peek(begin - in.index() + 1);
        if (first.is("FOR")
                && counter.kind() == Token.Kind.WORD
                && !counter.key().endsWith("$")) {
            add(Kind.FOR, first, List.of(new Node.Name(counter), zero, zero, Node.integer(1, first.at())));
        }
        boolean bareCondition = first.is("IF");
        while (!in.atEnd()) {
            Token token = in.next();
            if (token.is("THEN")) {
                bareCondition = false;
                add(in.atEnd() ? Kind.IF : Kind.SHORT_IF, token, List.of(zero));
            } else if (token.is("ENDIF")) {
                add(Kind.END_IF, token, List.of());
            }
        }
        if (bareCondition && mistake.at.equals(in.peek().at())) {
            add(Kind.IF, first, List.of(zero));
        }
    }

    private void statement(Token first) {
        if (first.kind() == Token.Kind.CALL) {
            add(Kind.DO, first, List.of(expressions.operand()));
        } else if (first.kind() == Token.Kind.WORD && vocabulary.isReserved(first.key())) {
            keyword(in.next());
        } else if (first.kind() == Token.Kind.WORD || first.kind() == Token.Kind.TAG) {
            Node target = expressions.operand();
            if (!in.accept("=")) {
                String near = vocabulary.suggest(first.text());
                throw near.isEmpty() || first.kind() == Token.Kind.TAG
                        ? in.unexpected("'=' behind " + first.text(), Mistake.EQUALS_EXPECTED)
                        : new Mistake(first.at(), Mistake.SYNTAX, first.text() + " is not a command" + near);
            }
            add(Kind.ASSIGN, first, List.of(target, expressions.expression()));
        } else {
            throw in.unexpected("a statement", Mistake.SYNTAX);
        }
    }

    private void keyword(Token word) {
        switch (word.key()) {
            case "IF" -> {
                Node condition = expressions.expression();
                in.expect("THEN", Mistake.THEN_EXPECTED);
                add(onlyColonsLeft() ? Kind.IF : Kind.SHORT_IF, word, List.of(condition));
            }
            case "ELSE" -> add(Kind.ELSE, word, List.of());
            case "ENDIF" -> add(Kind.END_IF, word, List.of());
            case "END" -> add(Kind.END, word, List.of());
            case "RETURN" -> add(Kind.RETURN, word, List.of());
            case "ENDFN" -> add(Kind.END_FUNCTION, word, List.of());
            case "FOR" -> loop(word);
            case "NEXT" ->
                add(Kind.NEXT, word, isName(in.peek()) && !assigns() ? List.of(new Node.Name(in.next())) : List.of());
            case "GOTO", "GOSUB" -> add(word.is("GOTO") ? Kind.GOTO : Kind.GOSUB, word, List.of(label()));
            case "FUNCTION" -> function();
            case "DIM" -> dim(word);
            case "PRINT" -> print(word);
            case "PUT" -> {
                List<Node> parts = new ArrayList<>(List.of(expressions.expression()));
                in.expect(",", Mistake.COMMA_EXPECTED);
                add(items(parts) ? Kind.PUT : Kind.PUT_PART, word, parts);
            }
            case "OPEN" -> open(word);
            case "SETSYS" -> {
                String name = "SETSYS " + expressions.group();
                command(word, name, expressions.arguments(name, false));
            }
            default -> {
                if (!vocabulary.isBuiltin(word.key()) || in.peek().is("=")) {
                    throw new Mistake(
                            word.at(), Mistake.SYNTAX, word.key() + " is a keyword, and no statement starts like this");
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
            return Node.text(in.next().text(), token.at());
        }
        return expressions.expression();
    }

    private void loop(Token word) {
        if (!isName(in.peek()) || in.peek().key().endsWith("$")) {
            throw in.unexpected("a counter such as i%", Mistake.NOT_A_VARIABLE);
        }
        Node counter = new Node.Name(in.next());
        in.expect("=", Mistake.EQUALS_EXPECTED);
        Node first = expressions.expression();
        in.expect("TO", Mistake.TO_EXPECTED);
        Node limit = expressions.expression();
        Node step = in.accept("STEP") ? expressions.expression() : Node.integer(1, word.at());
        add(Kind.FOR, word, List.of(counter, first, limit, step));
    }

    private void function() {
        if (in.peek().kind() != Token.Kind.WORD || in.peek().key().startsWith("$")) {
            throw in.unexpected("the function's name", Mistake.INVALID_NAME);
        }
        Token name = in.next();
        List<Node> parameters = new ArrayList<>();
        try {
            if (in.accept("(") && !in.accept(")")) {
                do {
                    Token sign = in.peek();
                    boolean byReference = in.accept("@");
                    if (in.peek().kind() != Token.Kind.WORD || !in.peek().key().startsWith("$")) {
                        throw in.unexpected("a parameter such as $name", Mistake.INVALID_NAME);
                    }
                    Node parameter = new Node.Name(in.next());
                    parameters.add(byReference ? new Node.Operation(sign, List.of(parameter)) : parameter);
                } while (in.accept(","));
                in.expect(")", Mistake.BRACKET);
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
                throw new Mistake(
                        array.token().at(), Mistake.BRACKET, "DIM takes a name with its sizes, as in DIM a(10)");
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
            in.next();
            Node column = expressions.expression();
            in.expect(",", Mistake.COMMA_EXPECTED);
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
        in.expect("FOR", Mistake.SYNTAX);
        Node mode = Node.text(in.oneOf(List.of("TEXT", "BINARY")), word.at());
        Node access = Node.text(in.oneOf(List.of("INPUT", "OUTPUT", "APPEND")), word.at());
        in.expect("AS", Mistake.SYNTAX);
        command(word, "OPEN", List.of(name, mode, access, expressions.expression()));
    }

    private void command(Token word, String name, List<Node> arguments) {
        add(Kind.DO, word, List.of(new Node.Keyword(word, name, arguments)));
    }

    private void add(Kind kind, Token token, List<Node> parts) {
        out.add(new Statement(kind, token, parts, Math.max(1, in.index() - begin), null));
        begin = in.index();
    }
}
