package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Expression;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the names in the expressions of one procedure, and lowers them. */
final class ExpressionLowering {
    final CodeBuilder code;
    final Places places;
    final Operators operators;
    final Conversions conversions;

    private final ProjectNames names;
    private final Scope scope;
    private final @Nullable Routine routine;
    private final RoutineCalls calls;
    private final LibraryCalls library;

    /** The routine is null where the expression is a constant's value. */
    ExpressionLowering(ProjectNames names, Scope scope, CodeBuilder code, @Nullable Routine routine) {
        Builtins builtins = names.platform.builtins();
        this.names = names;
        this.scope = scope;
        this.code = code;
        this.routine = routine;
        places = new Places(code, builtins, names.escapes);
        operators = new Operators(builtins);
        conversions = new Conversions(builtins, operators);
        calls = new RoutineCalls(this, names);
        library = new LibraryCalls(this, names.platform);
    }

    Value value(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return named(name);
        } else if (expression instanceof Expression.Bracketed bracketed) {
            return value(bracketed.inner());
        } else if (expression instanceof Expression.Unary unary) {
            return operators.unary(unary.token(), value(unary.operand()));
        } else if (expression instanceof Expression.Binary binary) {
            List<Value> sides = values(List.of(binary.left(), binary.right()));
            return operators.binary(binary.token(), sides.get(0), sides.get(1));
        }
        return literal(expression.token());
    }

    /** The value of an expression that must have the given type. */
    Value value(Expression expression, Kind kind) {
        return value(expression).as(kind, expression.token());
    }

    /** Several values, evaluated from left to right. */
    List<Value> values(List<Expression> expressions) {
        List<Value> values = new ArrayList<>();
        CodeBuilder.Operands operands = code.operands();
        for (Expression expression : expressions) {
            values.add(value(expression));
            operands.add(values.get(values.size() - 1).expr());
        }
        List<Expr> ordered = operands.done();
        for (int i = 0; i < values.size(); i++) {
            values.set(i, values.get(i).with(ordered.get(i)));
        }
        return values;
    }

    private static Value literal(Token token) {
        return switch (token.kind()) {
            case DECIMAL, BITS -> Value.literal(Long.parseLong(token.text()), token.kind() == Token.Kind.BITS);
            case REAL -> Value.of(Kind.SINGLE, new Expr.Real(Float.parseFloat(token.text())));
            case TEXT -> Value.of(Kind.STRING, new Expr.Text(token.text()));
            case WORD -> Value.of(Kind.BOOLEAN, token.is("True") ? Exprs.ONE : Exprs.ZERO);
            default -> throw SyntaxError.reported(token.at());
        };
    }

    private Value named(Expression.Name name) {
        Storage block = blockOwning(name);
        if (block != null && name.token().is("DataAddress")) {
            return Value.of(Kind.LONG, Exprs.of(block.address));
        }
        Symbol symbol = find(name);
        if (symbol instanceof Storage storage) {
            return places.load(place(storage, name));
        } else if (symbol instanceof Symbol.Constant constant
                && name.arguments().isEmpty()) {
            return constant.value();
        }
        Value result = call(symbol, name, true);
        if (result == null) {
            throw name.token().error(name.token().text() + " is a Sub here, so it has no value");
        }
        return result;
    }

    /** A call as a statement. The result of a Function is dropped. */
    void call(Expression.Name name) {
        Value result = call(find(name), name, false);
        if (result != null) {
            code.evaluate(result.expr());
        }
    }

    private @Nullable Value call(@Nullable Symbol symbol, Expression.Name name, boolean needsValue) {
        if (symbol instanceof Routine callee) {
            if (routine != null) {
                routine.callees.add(callee);
            }
            return calls.call(callee, name);
        } else if (symbol != null) {
            throw name.token().error(name.token().text() + " is not a procedure or an array");
        } else if (!library.has(name.token())) {
            throw names.unknown(name.token(), scope, library.names());
        }
        return library.call(name, needsValue);
    }

    /** Records that the procedure uses a system resource. */
    void uses(@Nullable SystemResource resource, Token at) {
        if (routine != null && resource != null) {
            routine.resources.putIfAbsent(resource, at);
        }
    }

    /** The block data object before the dot, if that is one. */
    @Nullable
    Storage blockOwning(Expression.Name name) {
        return name.owner() != null
                        && scope.find(name.owner()) instanceof Storage owner
                        && owner.home == Storage.Home.BLOCK
                ? owner
                : null;
    }

    /** What a name means; null if the program does not declare it, so that it may be a library call. */
    @Nullable
    Symbol find(Expression.Name name) {
        Storage block = blockOwning(name);
        Token token = name.token();
        Symbol symbol;
        if (block != null) {
            if (!token.is("Value")) {
                throw token.error("a block data object has Value and DataAddress, and Source, which is called");
            }
            symbol = block;
        } else if (name.owner() != null) {
            symbol = names.member(name.owner(), token, scope);
            uses(name.owner().is("Register") ? SystemResource.usedBy(token) : null, token);
        } else {
            symbol = scope.find(token);
            // In a Function its bare name is the result, and with brackets it is a call.
            symbol = symbol instanceof Storage own && own.isResult && name.bracketed() ? routine : symbol;
        }
        if (symbol instanceof Symbol.Damaged) {
            throw SyntaxError.reported(token.at());
        }
        return symbol;
    }

    /** The variable or element that an expression names; null if it is any other value. */
    @Nullable
    Place placeOrNull(Expression expression) {
        return expression instanceof Expression.Name name
                        && !name.token().is("DataAddress")
                        && find(name) instanceof Storage storage
                ? place(storage, name)
                : null;
    }

    Place place(Expression expression) {
        Place place = placeOrNull(expression);
        if (place != null) {
            return place;
        }
        Token token = expression.token();
        if (token.kind() == Token.Kind.BAD) {
            throw SyntaxError.reported(token.at());
        } else if (!(expression instanceof Expression.Name name)) {
            throw token.error("a variable is needed here");
        } else if (blockOwning(name) == null && find(name) == null && !library.has(token)) {
            throw names.unknown(token, scope, List.of());
        }
        throw token.error(token.text() + " is not a variable, so it cannot be changed");
    }

    private Place place(Storage storage, Expression.Name name) {
        Token token = name.token();
        if (storage.home == Storage.Home.BLOCK) {
            names.blockUses.putIfAbsent(storage, token);
        }
        List<Expression> written = name.arguments();
        if (written.isEmpty()) {
            return new Place(storage, null, token);
        }
        int dimensions = storage.bounds.size();
        if (written.size() != dimensions) {
            throw token.error(storage.name.text()
                    + (dimensions == 0
                            ? " is not an array"
                            : " takes " + dimensions + (dimensions == 1 ? " index" : " indexes") + ", not "
                                    + written.size()));
        }
        List<Expr> indexes = new ArrayList<>();
        for (Value index : values(written)) {
            indexes.add(index.integer(written.get(indexes.size()).token()));
        }
        return places.element(storage, indexes, token);
    }
}
