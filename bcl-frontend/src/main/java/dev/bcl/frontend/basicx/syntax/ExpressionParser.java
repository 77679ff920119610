package dev.bcl.frontend.basicx.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses expressions. And binds like a product and Or like a sum, both tighter than a comparison. */
final class ExpressionParser {
    static final List<String> COMPARISONS = List.of("=", "<>", "<", "<=", ">", ">=");
    private static final List<List<String>> LEVELS =
            List.of(COMPARISONS, List.of("+", "-", "or", "xor", "&"), List.of("*", "/", "\\", "mod", "and"));
    private static final int MAX_OPERANDS = 250;

    private final Tokens tokens;
    private int nesting;
    private int operands;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        operands = nesting == 0 ? 0 : operands;
        nesting++;
        try {
            return level(0);
        } finally {
            nesting--;
        }
    }

    static boolean isAmong(Token token, List<String> operators) {
        return token.kind() != Token.Kind.TEXT && operators.contains(token.key());
    }

    private Expression level(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expression left = level(level + 1);
        while (isAmong(tokens.peek(), LEVELS.get(level))) {
            left = new Expression.Binary(tokens.take(), left, level(level + 1));
        }
        return left;
    }

    private Expression unary() {
        if (isPrefix()) {
            count();
            return new Expression.Unary(tokens.take(), unary());
        }
        Expression left = primary();
        while (tokens.peek().is("^")) {
            left = new Expression.Binary(tokens.take(), left, isPrefix() ? unary() : primary());
        }
        return left;
    }

    private boolean isPrefix() {
        return tokens.peek().is("-") || tokens.peek().is("+") || tokens.peek().is("Not");
    }

    private void count() {
        if (++operands > MAX_OPERANDS) {
            throw tokens.peek().error("this expression is past the limit of " + MAX_OPERANDS + " operands; split it");
        }
    }

    private Expression primary() {
        count();
        Token token = tokens.peek();
        if (tokens.accept("(")) {
            Expression inner = expression();
            tokens.expect(")");
            return new Expression.Bracketed(token, inner);
        }
        boolean literal = switch (token.kind()) {
            case DECIMAL, BITS, REAL, TEXT -> true;
            default -> token.is("True") || token.is("False");
        };
        return literal ? new Expression.Literal(tokens.take()) : withArguments(bareName("a value"));
    }

    /** A name with its owner, and without what follows. */
    Expression.Name bareName(String wanted) {
        Token first = tokens.name(wanted);
        return tokens.accept(".")
                ? new Expression.Name(first, tokens.name("a name after the dot"), false, List.of())
                : new Expression.Name(null, first, false, List.of());
    }

    /** The name with the list in brackets that follows, if one does. */
    Expression.Name withArguments(Expression.Name name) {
        List<Expression> arguments = new ArrayList<>();
        boolean bracketed = tokens.accept("(");
        if (bracketed) {
            while (!tokens.accept(")")) {
                arguments.add(expression());
                if (!tokens.accept(",") && !tokens.peek().is(")")) {
                    throw tokens.peek().unexpected("',' or ')'");
                }
            }
        }
        return new Expression.Name(name.owner(), name.token(), bracketed, arguments);
    }
}
