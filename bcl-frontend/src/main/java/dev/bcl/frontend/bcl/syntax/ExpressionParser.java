package dev.bcl.frontend.bcl.syntax;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Parses expressions. Tightest first: signs; {@code ^}; {@code * / %}; {@code + -}; comparisons. */
final class ExpressionParser {
    private static final int DEVICE_NESTING = 10;
    private static final int MAX_DEPTH = 100;

    /** Bounds how deep a chain of operators makes the tree. */
    private static final int MAX_OPERANDS = 1_000;

    private final Tokens tokens;
    private final Diagnostics diagnostics;
    private int brackets;
    private int operands;

    ExpressionParser(Tokens tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    void startStatement() {
        brackets = 0;
        operands = 0;
    }

    Expression expression() {
        Expression left = sum();
        while (tokens.peek().is("=") || tokens.peek().is("<") || tokens.peek().is(">")) {
            Token first = tokens.take();
            String operator = first.text();
            if (tokens.peek().is("=") || tokens.peek().is("<") || tokens.peek().is(">")) {
                operator += tokens.take().text();
                if (!operator.equals("<=") && !operator.equals(">=") && !operator.equals("<>")) {
                    throw first.error(
                            BclErrors.OPERATOR,
                            "'" + operator + "' is no comparison; there are =, <>, <, <=, > and >=");
                }
            }
            left = new Expression.Infix(first, operator, left, sum());
        }
        return left;
    }

    /** Expressions with commas between them. */
    List<Expression> list() {
        List<Expression> list = new ArrayList<>();
        do {
            list.add(expression());
        } while (tokens.accept(","));
        return list;
    }

    private Expression sum() {
        Expression left = product();
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            Token operator = tokens.take();
            left = new Expression.Infix(operator, operator.text(), left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = power();
        while (tokens.peek().is("*") || tokens.peek().is("/") || tokens.peek().is("%")) {
            Token operator = tokens.take();
            left = new Expression.Infix(operator, operator.text(), left, power());
        }
        return left;
    }

    private Expression power() {
        Expression left = signed();
        while (tokens.peek().is("^")) {
            Token operator = tokens.take();
            left = new Expression.Infix(operator, operator.text(), left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (++operands > MAX_OPERANDS) {
            throw tokens.peek()
                    .error(BclErrors.TOO_LONG, "the statement has more operands than the limit of " + MAX_OPERANDS);
        }
        if (tokens.peek().is("-") || tokens.peek().is("+")) {
            return new Expression.Signed(tokens.take(), signed());
        }
        return primary();
    }

    Expression primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.STRING) {
            return new Expression.Literal(tokens.take());
        }
        if (token.is("(")) {
            open();
            Expression inner = expression();
            close();
            return inner;
        }
        Token name = tokens.name(BclErrors.TYPE_MISMATCH, "a value");
        if (!tokens.peek().is("(")) {
            return new Expression.Name(name);
        }
        open();
        List<Expression> arguments = tokens.peek().is(")") ? List.of() : list();
        close();
        return new Expression.Apply(name, arguments);
    }

    private void open() {
        Token bracket = tokens.take();
        if (++brackets > MAX_DEPTH) {
            throw bracket.error(BclErrors.NESTING, "brackets are nested deeper than the limit of " + MAX_DEPTH);
        }
        if (brackets == DEVICE_NESTING + 1) {
            diagnostics.warning(
                    bracket.at(),
                    "the device nests brackets only " + DEVICE_NESTING + " deep, and stops with error "
                            + BclErrors.NESTING);
        }
    }

    private void close() {
        tokens.expect(")", BclErrors.BRACKET_OR_QUOTE, "to close the bracket");
        brackets--;
    }
}
