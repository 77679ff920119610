package dev.bcl.frontend.ewon.syntax;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** Parses expressions. An expression ends at the first token that cannot continue it. */
final class ExpressionParser {
    private static final int MAX_DEPTH = 100;
    private static final int LOGIC = 1;
    private static final int COMPARISON = 2;
    private static final int SUM = 3;
    private static final int PRODUCT = 4;
    private static final int BIT = 5;

    private final Tokens tokens;
    private final Vocabulary vocabulary;
    private int depth;

    ExpressionParser(Tokens tokens, Vocabulary vocabulary) {
        this.tokens = tokens;
        this.vocabulary = vocabulary;
    }

    Node expression() {
        return operations(operand(), LOGIC);
    }

    /** Whether an expression can start with the next token. */
    boolean starts() {
        Token token = tokens.peek();
        return switch (token.kind()) {
            case END_OF_LINE -> false;
            case SIGN -> token.is("(") || token.is("-") || token.is("+");
            case WORD ->
                !vocabulary.isReserved(token.key())
                        || vocabulary.isFunction(token.key())
                        || token.is("NOT")
                        || token.is("BNOT")
                        || token.is("GETSYS");
            default -> true;
        };
    }

    private Node operations(Node first, int minLevel) {
        Node left = first;
        for (int level = level(tokens.peek()); level >= minLevel; level = level(tokens.peek())) {
            Token operator = tokens.take();
            left = new Node.Operation(operator, List.of(left, operations(operand(), level + 1)));
        }
        return left;
    }

    /** The manual puts the power on the level of products, and AND on that of OR. */
    private static int level(Token token) {
        if (token.kind() != Token.Kind.SIGN && token.kind() != Token.Kind.WORD) {
            return 0;
        }
        return switch (token.key()) {
            case "AND", "OR", "XOR" -> LOGIC;
            case "=", "<>", "<", ">", "<=", ">=" -> COMPARISON;
            case "+", "-" -> SUM;
            case "*", "/", "^", "MOD" -> PRODUCT;
            case "#" -> BIT;
            default -> 0;
        };
    }

    /** A primary, with the signs and bracketless functions before it. */
    Node operand() {
        if (!starts() || tokens.peek().kind() == Token.Kind.BAD) {
            throw tokens.unexpected("a value", EwonErrors.NO_EXPRESSION);
        }
        if (++depth > MAX_DEPTH) {
            throw new SyntaxError(
                    tokens.peek().at(), EwonErrors.SYNTAX, "the expression is nested more than " + MAX_DEPTH + " deep");
        }
        Token token = tokens.take();
        Node node = switch (token.kind()) {
            case NUMBER, TEXT -> new Node.Literal(token);
            case PLACEHOLDER -> new Node.LiteralSlot(token);
            case TAG -> new Node.Tag(token);
            case CALL ->
                new Node.Call(
                        token, tokens.accept("(") && !tokens.accept(")") ? closed(list(expression())) : List.of());
            case SIGN ->
                token.is("(")
                        ? closed(List.of(expression())).get(0)
                        : token.is("+") ? operand() : new Node.Operation(token, List.of(operand()));
            default -> word(token);
        };
        depth--;
        return node;
    }

    private Node word(Token token) {
        if (token.is("NOT") || token.is("BNOT")) {
            return new Node.Operation(token, List.of(operations(operand(), COMPARISON)));
        }
        if (token.is("GETSYS")) {
            boolean bracket = tokens.accept("(");
            String name = "GETSYS " + group();
            return new Node.Keyword(token, name, bracket ? closed(List.of(expression())) : List.of(operand()));
        }
        if (vocabulary.isBuiltin(token.key())) {
            return new Node.Keyword(token, token.key(), arguments(token.key(), true));
        }
        return tokens.accept("(") ? indexed(token) : new Node.Name(token);
    }

    /** The group of GETSYS or SETSYS, and the comma behind it. */
    String group() {
        String group = tokens.accept("USR") ? "USER" : tokens.oneOf(Vocabulary.GROUPS);
        tokens.expect(",", EwonErrors.COMMA_EXPECTED);
        return group;
    }

    private Node indexed(Token name) {
        List<Node> parts = new ArrayList<>();
        do {
            parts.add(tokens.peek().is("TO") ? Node.integer(1, name.at()) : expression());
        } while (tokens.accept(","));
        boolean range = tokens.accept("TO");
        if (range) {
            parts.add(tokens.peek().is(")") ? Node.integer(Integer.MAX_VALUE, name.at()) : expression());
        }
        return new Node.Indexed(name, closed(parts), range);
    }

    /**
     * The arguments of a built-in. A function's last argument is one operand; a command's are whole expressions. A
     * bracket wraps the first argument, unless it holds a comma of its own.
     */
    List<Node> arguments(String name, boolean forValue) {
        int maxArguments = vocabulary.maxArguments(name, forValue);
        int minArguments = vocabulary.minArguments(name);
        List<Node> arguments = new ArrayList<>();
        if (maxArguments == 0 || (minArguments == 0 && !starts())) {
            if (tokens.peek().is("(") && tokens.peek(1).is(")")) {
                tokens.take();
                tokens.take();
            }
            return arguments;
        }
        do {
            Node first;
            if (arguments.isEmpty() && tokens.accept("(")) {
                List<Node> inside = closed(list(expression()));
                if (inside.size() > 1) {
                    return inside;
                }
                first = inside.get(0);
            } else {
                first = operand();
            }
            boolean whole = !forValue || arguments.size() + 1 < minArguments;
            arguments.add(
                    whole
                            ? operations(first, LOGIC)
                            : !arguments.isEmpty() && goesOnAsCount(name, first)
                                    ? operations(first, SUM)
                                    : maxArguments > 1 && !vocabulary.returnsText(name) ? joined(first) : first);
        } while (arguments.size() < maxArguments && tokens.accept(","));
        return arguments;
    }

    /** In {@code INSTR 1, s$, a$ + b$} the strings belong together, since a string cannot be added to the result. */
    private Node joined(Node first) {
        Node node = first;
        while (isText(first.token()) && tokens.peek().is("+") && isText(tokens.peek(1))) {
            node = new Node.Operation(tokens.take(), List.of(node, operand()));
        }
        return node;
    }

    /** In {@code GET 1, n% - 2} the numbers belong together, since the result is a string. */
    private boolean goesOnAsCount(String name, Node first) {
        return (name.equals("GET") || name.equals("FS") || vocabulary.returnsText(name))
                && isWhole(first.token())
                && level(tokens.peek()) >= SUM
                && isWhole(tokens.peek(1));
    }

    private static boolean isWhole(Token token) {
        return token.kind() == Token.Kind.NUMBER || token.key().endsWith("%");
    }

    private static boolean isText(Token token) {
        return token.kind() == Token.Kind.TEXT
                || token.key().endsWith("$")
                || (token.kind() == Token.Kind.PLACEHOLDER && new Node.LiteralSlot(token).type() == Type.TEXT);
    }

    private List<Node> list(Node first) {
        List<Node> nodes = new ArrayList<>(List.of(first));
        while (tokens.accept(",")) {
            nodes.add(expression());
        }
        return nodes;
    }

    private List<Node> closed(List<Node> nodes) {
        tokens.expect(")", EwonErrors.BRACKET);
        return nodes;
    }
}
