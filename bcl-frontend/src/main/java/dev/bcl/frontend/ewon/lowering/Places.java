package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes variables, elements, parts of strings and tags, once their subscripts are lowered. */
final class Places {
    private final Scope scope;
    private final Symbols symbols;
    private final TagUses tags;
    private final Builtins builtins;
    private final Typing typing;

    Places(Scope scope, Compilation compilation) {
        this.scope = scope;
        this.symbols = compilation.symbols;
        this.tags = compilation.tags;
        this.builtins = compilation.builtins;
        this.typing = compilation.typing;
    }

    /** A scalar's variable; null if the runtime keeps it by name. */
    @Nullable
    Variable variable(Token name, boolean writes) {
        return scope.isLocal(name)
                ? scope.local(name.key(), Symbols.variableType(Symbols.typeOf(name.key())))
                : symbols.scalar(name, writes);
    }

    /** A string variable itself, which can be changed, and not its text. */
    Expr textVariable(Token name, boolean writes) {
        Variable variable = variable(name, writes);
        return variable == null
                ? builtins.call(writes ? ".extraTextToSet" : ".extraText", new Expr.Text(name.key()))
                : Exprs.load(variable);
    }

    private Expr array(Token name) {
        Variable variable = arrayVariable(name, false);
        return variable == null ? builtins.call(".extra", new Expr.Text(name.key() + "(")) : Exprs.load(variable);
    }

    private @Nullable Variable arrayVariable(Token name, boolean writes) {
        if (name.key().endsWith("%")) {
            throw new SyntaxError(name.at(), EwonErrors.INVALID_NAME, "there are no integer arrays; leave out the %");
        }
        return scope.isLocal(name) ? scope.local(name.key() + "(", Type.OBJECT) : symbols.array(name, writes);
    }

    void dimension(Token name, List<Expr> sizes) {
        String maker = name.key().endsWith("$") ? ".dimText" : ".dimReal";
        set(
                arrayVariable(name, true),
                name.key() + "(",
                builtins.call(maker, new Expr.Text(name.text()), list(sizes), array(name)));
    }

    Expr load(Node place, List<Expr> subscripts) {
        Token name = place.token();
        Type type = Symbols.typeOf(name.key());
        if (place instanceof Node.Tag) {
            return builtins.call(symbols.isLive() ? "GETIO" : ".tag", tag(name));
        }
        if (place instanceof Node.Indexed indexed) {
            return type == Type.TEXT ? textPart(indexed, subscripts, null) : element(indexed, subscripts, null);
        }
        if (type == Type.TEXT) {
            return builtins.call(".text", textVariable(name, false));
        }
        Variable variable = variable(name, false);
        return variable == null
                ? typing.convert(builtins.call(".extra", new Expr.Text(name.key())), type, name.at())
                : Exprs.load(variable);
    }

    void store(Node place, List<Expr> subscripts, Expr given) {
        Token name = place.token();
        if (place instanceof Node.Tag) {
            scope.evaluate(builtins.call(
                    symbols.isLive() ? "SETIO" : ".setTag", tag(name), typing.convert(given, Type.OBJECT, name.at())));
            return;
        }
        Type type = Symbols.typeOf(name.key());
        if (place instanceof Node.Indexed indexed) {
            Expr value = typing.convert(given, type, name.at());
            scope.evaluate(
                    type == Type.TEXT ? textPart(indexed, subscripts, value) : element(indexed, subscripts, value));
        } else if (type == Type.TEXT) {
            scope.evaluate(builtins.call(".set", textVariable(name, true), typing.convert(given, type, name.at())));
        } else {
            Variable variable = variable(name, true);
            set(
                    variable,
                    name.key(),
                    variable != null && variable.type() == Type.OBJECT
                            ? builtins.call(
                                    ".like", Exprs.load(variable), typing.convert(given, Type.OBJECT, name.at()))
                            : typing.convert(given, type, name.at()));
        }
    }

    private void set(@Nullable Variable variable, String key, Expr value) {
        if (variable != null) {
            scope.assign(variable, value);
        } else {
            scope.evaluate(
                    builtins.call(".setExtra", new Expr.Text(key), typing.convert(value, Type.OBJECT, scope.at)));
        }
    }

    private Expr tag(Token name) {
        return symbols.isLive() ? builtins.call(".any", new Expr.Text(name.text())) : Exprs.of(tags.slot(name));
    }

    /** Reads an element of an array of reals, or with a value writes it. */
    private Expr element(Node.Indexed element, List<Expr> subscripts, @Nullable Expr value) {
        if (element.range()) {
            throw new SyntaxError(
                    element.token().at(),
                    EwonErrors.INDEX,
                    "TO takes a part of a string, and " + element.token().text() + " is none");
        }
        List<Expr> arguments = new ArrayList<>(List.of(array(element.token())));
        arguments.addAll(subscripts.size() <= 2 ? subscripts : List.of(list(subscripts)));
        if (value != null) {
            arguments.add(value);
        }
        return builtins.call(value == null ? ".element" : ".setElement", arguments.toArray(new Expr[0]));
    }

    /** Reads a part of a string or of a character array, or with a value writes it. */
    private Expr textPart(Node.Indexed part, List<Expr> subscripts, @Nullable Expr value) {
        Token name = part.token();
        boolean single = subscripts.size() == (part.range() ? 2 : 1);
        boolean onlyText = single
                && (scope.isLocal(name) ? !scope.locals.containsKey(name.key() + "(") : !symbols.mayBeTextArray(name));
        List<Expr> arguments = new ArrayList<>();
        arguments.add(single ? textVariable(name, value != null) : builtins.call(".newText", new Expr.Text("")));
        if (onlyText) {
            arguments.addAll(subscripts);
        } else {
            arguments.addAll(List.of(array(name), list(subscripts), part.range() ? Exprs.ONE : Exprs.ZERO));
        }
        if (value != null) {
            arguments.add(value);
        }
        return builtins.call(value == null ? ".part" : ".setPart", arguments.toArray(new Expr[0]));
    }

    private Expr list(List<Expr> numbers) {
        Expr list = builtins.call(".list", Exprs.of(numbers.size()));
        for (int i = 0; i < numbers.size(); i++) {
            list = builtins.call(".with", list, Exprs.of(i), numbers.get(i));
        }
        return list;
    }
}
