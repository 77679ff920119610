package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Lowers expressions and assignments. Operands are evaluated from left to right, also around calls. */
final class ExpressionLowering {
    private final Scope scope;
    private final Compilation compilation;
    private final Symbols symbols;
    private final Builtins builtins;
    private final Typing typing;
    final Places places;

    ExpressionLowering(Scope scope, Compilation compilation) {
        this.scope = scope;
        this.compilation = compilation;
        this.symbols = compilation.symbols;
        this.builtins = compilation.builtins;
        this.typing = compilation.typing;
        this.places = new Places(scope, compilation);
    }

    Expr value(Node node, Type wanted) {
        return typing.convert(value(node), wanted, node.token().at());
    }

    Expr value(Node node) {
        Expr value = any(node);
        if (value.type() == Type.VOID) {
            throw new SyntaxError(
                    node.token().at(), EwonErrors.NO_EXPRESSION, node.token().key() + " gives no value here");
        }
        return value;
    }

    /** A value, or the call of a command. */
    Expr any(Node node) {
        Token token = node.token();
        if (node instanceof Node.Literal) {
            return token.kind() == Token.Kind.TEXT ? new Expr.Text(token.text()) : number(token);
        }
        if (node instanceof Node.LiteralSlot literal) {

            return typing.convert(builtins.call(".literal", Exprs.of(literal.number())), literal.type(), token.at());
        }
        if (node instanceof Node.Operation) {
            List<Expr> operands = values(node.parts());
            return operands.size() == 1
                    ? typing.unary(token, operands.get(0))
                    : typing.binary(token, operands.get(0), operands.get(1));
        }
        if (node instanceof Node.Keyword keyword) {
            return keyword(keyword);
        }
        return node instanceof Node.Call call ? call(call) : places.load(node, subscripts(node));
    }

    private static Expr number(Token token) {
        String text = token.text();
        double value = Double.parseDouble(text);
        if (Float.isInfinite((float) value)) {
            throw new SyntaxError(token.at(), EwonErrors.MATH, text + " is too large for a real");
        }
        boolean whole = text.indexOf('.') < 0 && token.key().indexOf('E') < 0 && value <= Integer.MAX_VALUE;
        return whole ? Exprs.of((int) value) : new Expr.Real(Float.parseFloat(text));
    }

    private Expr keyword(Node.Keyword keyword) {
        if (keyword.name().equals("LEN") && isTextVariable(keyword.parts().get(0))) {
            return builtins.call(
                    ".length", places.textVariable(keyword.parts().get(0).token(), false));
        }
        Expr call = typing.call(keyword, values(keyword.parts()));
        compilation.tags.inspect(keyword);
        compilation.actions.inspect(keyword);
        return keyword.name().equals("VAL") ? withLocals(call) : call;
    }

    /** VAL is given the values of the function's own variables, which no other code can reach. */
    private Expr withLocals(Expr val) {
        Expr text = scope.keep(val.operands().get(0));
        scope.locals.forEach((name, local) -> {
            if (!name.endsWith("(")) {
                Expr value = local.type() == Type.GROWING_TEXT
                        ? Exprs.load(local)
                        : typing.convert(Exprs.load(local), Type.OBJECT, scope.at);
                scope.evaluate(builtins.call(".local", new Expr.Text(name), value));
            }
        });
        return scope.keep(val.with(List.of(text)));
    }

    private static boolean isTextVariable(Node node) {
        return node instanceof Node.Name && Symbols.typeOf(node.token().key()) == Type.TEXT;
    }

    private List<Expr> values(List<Node> nodes) {
        int lastCall = 0;
        for (int i = 1; i < nodes.size(); i++) {
            lastCall = nodes.get(i).runsCode() ? i : lastCall;
        }
        List<Expr> values = new ArrayList<>();
        for (Node node : nodes) {
            values.add(values.size() < lastCall ? scope.keep(value(node)) : value(node));
        }
        return values;
    }

    List<Expr> subscripts(Node place) {
        List<Expr> subscripts = values(place.parts());
        subscripts.replaceAll(
                subscript -> typing.convert(subscript, Type.INT, place.token().at()));
        return subscripts;
    }

    void assign(Node target, Node source) {
        if (isTextVariable(target) && appended(target.token(), source)) {
            return;
        }
        List<Expr> subscripts = subscripts(target);
        if (source.runsCode()) {
            subscripts.replaceAll(scope::keep);
        }
        places.store(target, subscripts, value(source));
    }

    /**
     * Lowers {@code s$ = s$ + ...} as an append in place, which does not copy {@code s$}. Returns false for any other
     * assignment.
     */
    private boolean appended(Token name, Node source) {
        Deque<Node> additions = new ArrayDeque<>();
        Node first = source;
        while (first instanceof Node.Operation && first.token().is("+")) {
            additions.push(first);
            first = first.parts().get(0);
        }
        if (additions.isEmpty()
                || !(first instanceof Node.Name)
                || !first.token().key().equals(name.key())) {
            return false;
        }
        Expr textVariable = places.textVariable(name, true);
        Expr before = source.runsCode() ? scope.keep(builtins.call(".snapshot", textVariable)) : null;
        List<Expr> parts = new ArrayList<>();
        for (Node addition : additions) {
            parts.add(scope.keep(unformatted(
                    typing.text(value(addition.parts().get(1)), addition.token().at()))));
        }
        if (before != null) {
            scope.evaluate(builtins.call(".restore", textVariable, before));
        }
        for (Expr part : parts) {
            scope.evaluate(builtins.call(".append", textVariable, part));
        }
        return true;
    }

    /** The digits of an integer are appended with no string in between. */
    private static Expr unformatted(Expr text) {
        return text instanceof Expr.Invoke call
                        && call.builtin().name().equals("STR$")
                        && call.operands().get(0).type() == Type.INT
                ? call.operands().get(0)
                : text;
    }

    /** A string variable is passed itself. Whatever else goes by reference is stored back after the call. */
    private Expr call(Node.Call call) {
        FunctionSignature function = symbols.function(call.token());
        List<Type> types = function.parameters();
        if (types.size() != call.parts().size()) {
            throw new SyntaxError(
                    call.token().at(),
                    EwonErrors.INVALID_PARAMETER,
                    call.token().text() + " takes " + types.size() + (types.size() == 1 ? " argument" : " arguments")
                            + ", not " + call.parts().size());
        }
        List<Expr> arguments = new ArrayList<>();
        List<Runnable> storeBack = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Node argument = call.parts().get(i);
            boolean byReference = types.get(i) == Type.OBJECT || types.get(i) == Type.GROWING_TEXT;
            arguments.add(
                    byReference
                            ? reference(argument, i, types.get(i), storeBack)
                            : scope.keep(value(argument, types.get(i))));
        }
        if (symbols.isLive()) {
            for (int i = 0; i < types.size(); i++) {
                scope.assign(symbols.hidden("argument" + i, types.get(i)), arguments.get(i));
            }
            scope.evaluate(builtins.call(".call", Exprs.of(function.entry())));
        } else {
            scope.flow.emit(new Stmt.Call(scope.at, function.procedure(), arguments, Stmt.Nesting.CHECKED));
        }
        Expr result = scope.keep(Exprs.load(symbols.hidden("result", function.result())));
        storeBack.forEach(Runnable::run);
        return result;
    }

    private Expr reference(Node argument, int index, Type type, List<Runnable> storeBack) {
        if (type == Type.GROWING_TEXT && isTextVariable(argument)) {
            return places.textVariable(argument.token(), true);
        }
        boolean isPlace =
                argument instanceof Node.Name || argument instanceof Node.Indexed || argument instanceof Node.Tag;
        List<Expr> subscripts = isPlace ? subscripts(argument) : new ArrayList<>();
        subscripts.replaceAll(scope::keep);
        Expr value = isPlace ? places.load(argument, subscripts) : value(argument);
        Position at = argument.token().at();
        Expr passed = scope.keep(
                type == Type.OBJECT
                        ? builtins.call(".numberOperand", typing.convert(value, Type.OBJECT, at))
                        : builtins.call(".newText", typing.text(value, at)));
        if (isPlace) {
            Expr changed = type == Type.OBJECT
                    ? Exprs.load(symbols.hidden("argument" + index, type))
                    : builtins.call(".text", passed);
            storeBack.add(() -> places.store(argument, subscripts, changed));
        }
        if (type == Type.GROWING_TEXT) {
            storeBack.add(() -> scope.evaluate(builtins.call(".release", passed)));
        }

        return passed;
    }
}
