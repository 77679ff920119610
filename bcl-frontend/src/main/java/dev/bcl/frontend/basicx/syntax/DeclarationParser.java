package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** Parses variables, constants and parameters. */
final class DeclarationParser {
    private static final int MAX_DIMENSIONS = 8;
    private static final int MAX_PARAMETERS = 100;

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Diagnostics diagnostics;

    DeclarationParser(Tokens tokens, ExpressionParser expressions, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.diagnostics = diagnostics;
    }

    /**
     * What follows Dim or Const. After a syntax error the name stays declared, so that its uses are no further errors.
     */
    List<Declaration> list(boolean constants) {
        List<Declaration> declarations = new ArrayList<>();
        do {
            Token name = tokens.peek();
            try {
                declarations.add(constants ? constant() : variable());
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
                tokens.skipLine();
                if (Tokens.isName(name)) {
                    declarations.add(new Declaration.Damaged(name));
                }
            }
        } while (tokens.accept(","));
        return declarations;
    }

    private Declaration constant() {
        Token name = tokens.name("the constant's name");
        Declaration.TypeName type = tokens.accept("As") ? type() : null;
        tokens.expect("=");
        return new Declaration.Constant(name, type, expressions.expression());
    }

    private Declaration.Variable variable() {
        Token name = tokens.name("the variable's name");
        List<Declaration.Range> ranges = new ArrayList<>();
        boolean array = tokens.accept("(");
        if (array && !tokens.accept(")")) {
            do {
                Expression first = expressions.expression();
                ranges.add(
                        tokens.accept("To")
                                ? new Declaration.Range(first, expressions.expression())
                                : new Declaration.Range(null, first));
            } while (tokens.accept(","));
            tokens.expect(")");
        }
        if (ranges.size() > MAX_DIMENSIONS) {
            throw name.error("an array has at most " + MAX_DIMENSIONS + " dimensions");
        }
        if (!tokens.accept("As")) {
            throw tokens.peek().unexpected("As and the type of " + name.text());
        }
        return new Declaration.Variable(name, array, ranges, type());
    }

    Declaration.TypeName type() {
        tokens.accept("New");
        Token name = tokens.name("a type");
        return new Declaration.TypeName(name, name.is("String") && tokens.accept("*") ? length() : null);
    }

    /** Only a number or a name: in {@code Const s As String * 4 = "abcd"} an expression would take in the {@code =}. */
    private Expression length() {
        return tokens.peek().kind() == Token.Kind.DECIMAL
                ? new Expression.Literal(tokens.take())
                : expressions.bareName("the string's length");
    }

    List<Declaration.Parameter> parameters() {
        List<Declaration.Parameter> parameters = new ArrayList<>();
        if (tokens.accept("(")) {
            while (!tokens.accept(")")) {
                if (parameters.size() == MAX_PARAMETERS) {
                    throw tokens.peek().error("a procedure has at most " + MAX_PARAMETERS + " parameters");
                }
                boolean byReference = tokens.accept("ByRef") || !tokens.accept("ByVal");
                parameters.add(new Declaration.Parameter(variable(), byReference));
                if (!tokens.peek().is(")")) {
                    tokens.expect(",");
                }
            }
        }
        return parameters;
    }
}
