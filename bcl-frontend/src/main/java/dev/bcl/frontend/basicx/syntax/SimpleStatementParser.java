package dev.bcl.frontend.basicx.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses the statements that hold no others. */
final class SimpleStatementParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final DeclarationParser declarations;

    SimpleStatementParser(Tokens tokens, ExpressionParser expressions, DeclarationParser declarations) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.declarations = declarations;
    }

    Statement statement() {
        if (tokens.atLineStart() && isLabel(tokens.peek()) && tokens.peek(1).is(":")) {
            return new Statement.Label(tokens.take());
        } else if (tokens.accept("Dim") || tokens.peek().is("Const")) {
            return new Statement.Declare(declarations.list(tokens.accept("Const")));
        } else if (tokens.accept("Exit")) {
            return exit();
        } else if (tokens.accept("GoTo")) {
            return new Statement.GoTo(isLabel(tokens.peek()) ? tokens.take() : tokens.name("a label"));
        } else if (tokens.accept("Set")) {
            Expression.Name target = expressions.bareName("a name");
            tokens.expect("=");
            tokens.expect("New");
            return new Statement.SetNew(target, declarations.type());
        }
        boolean called = tokens.accept("Call");
        if (tokens.accept("CallTask")) {
            return callTask();
        }
        Expression.Name name = expressions.bareName(called ? "a procedure's name" : "a statement");
        if (name.owner() != null && name.owner().is("Debug") && name.token().is("Print")) {
            return print();
        }
        int after = afterBrackets();
        if (!called && tokens.peek(after).is("=")) {
            Expression.Name target = expressions.withArguments(name);
            tokens.expect("=");
            return new Statement.Assign(target, expressions.expression());
        }
        if (tokens.endsAt(after)) {
            return new Statement.Call(expressions.withArguments(name));
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(expressions.expression());
        } while (tokens.accept(","));
        return new Statement.Call(new Expression.Name(name.owner(), name.token(), false, arguments));
    }

    private static boolean isLabel(Token token) {
        return Tokens.isName(token) || token.kind() == Token.Kind.DECIMAL;
    }

    /** The distance to the token behind the brackets that open here; 0 if none do. */
    private int afterBrackets() {
        int ahead = 0;
        int open = 0;
        while ((open > 0 || (ahead == 0 && tokens.peek().is("("))) && !tokens.endsAt(ahead)) {
            Token token = tokens.peek(ahead++);
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return ahead;
    }

    private Statement exit() {
        if (!ExpressionParser.isAmong(tokens.peek(), List.of("do", "for", "sub", "function"))) {
            throw tokens.peek().unexpected("Do, For, Sub or Function");
        }
        return new Statement.Exit(tokens.take());
    }

    private Statement callTask() {
        boolean bracketed = tokens.accept("(");
        Token task =
                tokens.peek().kind() == Token.Kind.TEXT ? tokens.take() : tokens.name("the name of a Sub in quotes");
        tokens.expect(",");
        Expression stack = expressions.expression();
        if (bracketed) {
            tokens.expect(")");
        }
        return new Statement.CallTask(task, stack);
    }

    private Statement print() {
        List<Expression> items = new ArrayList<>();
        boolean staysOnLine = tokens.accept(";");
        while (!tokens.endsAt(0)) {
            items.add(expressions.expression());
            staysOnLine = tokens.accept(";");
            if (!staysOnLine && !tokens.endsAt(0)) {
                throw tokens.peek().unexpected("';' between the items of Debug.Print");
            }
        }
        return new Statement.Print(items, !staysOnLine);
    }
}
