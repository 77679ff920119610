package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Expression;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.UnaryOp;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the types of expressions and turns them into IR. A call of a user function is a statement in the IR, so
 * operands that come before it are saved in temporaries.
 */
final class ExpressionLowering {
    private static final List<String> OWN_FUNCTIONS = List.of("AND", "OR", "XOR", "NOT");

    private final Symbols symbols;
    private final Builtins builtins;
    private final Overloads overloads;
    private final StringCalls strings;
    private final FeatureCheck features;
    private final Routines routines;
    private final FlowBuilder flow;
    private final Map<String, Variable> temporaries = new HashMap<>();
    private int temporariesInUse;

    ExpressionLowering(Edition edition, Symbols symbols, Builtins builtins, FeatureCheck features, Routines routines) {
        this.symbols = symbols;
        this.builtins = builtins;
        this.overloads = new Overloads(builtins);
        this.strings = new StringCalls(edition, overloads);
        this.features = features;
        this.routines = routines;
        this.flow = routines.flow();
    }

    void startStatement() {
        temporariesInUse = 0;
    }

    Expr integer(Expression expression) {
        return integer(value(expression), expression);
    }

    Expr text(Expression expression) {
        return overloads.text(string(value(expression), expression));
    }

    /** Something that is not zero when an IF holds. */
    Expr condition(Expression expression) {
        return Operators.condition(truth(value(expression), expression));
    }

    Expr integer(Expr value, Expression written) {
        if (value.type() != Type.INT) {
            throw wrongType(
                    value,
                    written,
                    "a number",
                    value.type().isArray() ? "an index in brackets names one element" : "VAL turns text into a number");
        }
        return value;
    }

    /** A value that must be text or a string variable. */
    Expr string(Expr value, Expression written) {
        if (!isString(value)) {
            throw wrongType(value, written, "a string", "STR$ turns a number into text");
        }
        return value;
    }

    static boolean isString(Expr value) {
        return value.type() == Type.TEXT || value.type() == Type.BUFFER;
    }

    private static SyntaxError wrongType(Expr value, Expression written, String wanted, String hint) {
        return written.token()
                .error(
                        BclErrors.TYPE_MISMATCH,
                        "expected " + wanted + ", but this is "
                                + Overloads.describe(isString(value) ? Type.TEXT : value.type()) + "; " + hint);
    }

    private Expr truth(Expr value, Expression written) {
        return isString(value)
                ? Operators.compare(Relation.NOT_EQUAL, overloads.call("LEN", value), Exprs.ZERO)
                : integer(value, written);
    }

    /** A number, a text, a string variable or an array. */
    Expr value(Expression expression) {
        Token token = expression.token();
        if (expression instanceof Expression.Apply apply) {
            Expr result = apply(apply);
            // Only a variable can hold the zero bytes of a binary digest; anywhere else it ends at the first.
            return token.is("MD5$") && result.type() == Type.TEXT ? builtins.call(".untilZero", result) : result;
        }
        if (expression instanceof Expression.Infix infix) {
            return infix(infix);
        }
        if (expression instanceof Expression.Signed signed) {
            Expr operand = integer(signed.operand());
            return token.is("-") ? Exprs.negate(operand) : operand;
        }
        if (token.kind() == Token.Kind.STRING) {
            features.literal(token);
            return new Expr.Text(token.text());
        }
        return token.kind() == Token.Kind.NUMBER ? Exprs.of(token.value()) : name(token);
    }

    /** The values of expressions that are evaluated in order. */
    List<Expr> values(List<Expression> expressions) {
        int lastCall = expressions.size() - 1;
        while (lastCall > 0 && !callsFunction(expressions.get(lastCall))) {
            lastCall--;
        }
        List<Expr> values = new ArrayList<>();
        for (int i = 0; i < expressions.size(); i++) {
            Expr value = value(expressions.get(i));
            values.add(i < lastCall ? keep(value, expressions.get(i).token().at()) : value);
        }
        return values;
    }

    /** Evaluates a value now, for use later in the statement. */
    Expr keep(Expr value, Position at) {
        if (Exprs.isConstant(value) || (value.type() != Type.INT && value.type() != Type.TEXT)) {
            return value;
        }
        String name = (value.type() == Type.INT ? "t" : "s") + temporariesInUse++;
        Variable temporary = temporaries.computeIfAbsent(name, key -> Variable.local(key, value.type()));
        flow.emit(new Stmt.Assign(at, temporary, value));
        return Exprs.load(temporary);
    }

    boolean callsFunction(Expression expression) {
        if (expression instanceof Expression.Infix infix) {
            return callsFunction(infix.right()) || callsFunction(infix.left());
        }
        if (expression instanceof Expression.Apply apply) {
            Symbols.Symbol symbol = symbols.find(apply.token());
            boolean calls = symbol != null && symbol.label != null;
            for (Expression argument : apply.arguments()) {
                calls = calls || callsFunction(argument);
            }
            return calls;
        }
        return expression instanceof Expression.Signed signed && callsFunction(signed.operand());
    }

    private Expr name(Token name) {
        if (name.is("_DTS_")) {
            return builtins.call(".seconds");
        }
        if (name.is("_TMR_")) {
            return builtins.call(".timer", Exprs.ZERO);
        }
        Expr obsolete = symbols.isVariable(name)
                ? null
                : switch (name.text()) {
                    case "TRUE" -> Exprs.of(-1);
                    case "FALSE" -> Exprs.ZERO;
                    case "SYSTIME" -> builtins.call(".timer", Exprs.ZERO);
                    case "INKEY$" -> builtins.call(".inkey");
                    default -> null;
                };
        if (obsolete != null) {
            return obsolete;
        }
        Symbols.Symbol symbol = symbols.use(name);
        // A whole array is only handed to built-ins, and some want one that stays empty.
        return Exprs.load(symbol.variable.type().isArray() ? symbol.variable : symbol.read(name));
    }

    private Expr infix(Expression.Infix infix) {
        List<Expr> sides = values(List.of(infix.left(), infix.right()));
        Relation relation = Operators.relation(infix.operator());
        if (isString(sides.get(0)) && (relation != null || infix.operator().equals("+"))) {
            return strings(infix, relation, sides.get(0), string(sides.get(1), infix.right()));
        }
        Expr left = integer(sides.get(0), infix.left());
        Expr right = integer(sides.get(1), infix.right());
        if (relation != null) {
            return Operators.compare(relation, left, right);
        }
        BinaryOp op = Operators.arithmetic(infix.operator());
        return op != null ? Exprs.binary(op, left, right) : builtins.call(".power", left, right);
    }

    private Expr strings(Expression.Infix infix, @Nullable Relation relation, Expr left, Expr right) {
        if (relation == null) {
            if (left instanceof Expr.Text a
                    && right instanceof Expr.Text b
                    && a.value().length() + b.value().length() < symbols.temporarySize()) {
                return new Expr.Text(a.value() + b.value());
            }
            return overloads.call(".join", left, right, Exprs.of(symbols.temporarySize()));
        }
        if (relation != Relation.EQUAL && relation != Relation.NOT_EQUAL) {
            throw infix.token().error(BclErrors.OPERATOR, "strings are compared only with = and <>");
        }
        return Operators.compare(relation.opposite(), strings.equal(left, right), Exprs.ZERO);
    }

    /** An element, or the result of a function. */
    Expr apply(Expression.Apply apply) {
        Token name = apply.token();
        Symbols.Symbol symbol = symbols.find(name);
        if (symbol != null && symbol.label != null) {
            callFunction(apply, symbol.label);
            return Exprs.load(symbol.variable);
        }
        if (symbol != null && symbol.variable.type().isArray()) {
            Variable array = symbol.read(name);
            return new Expr.Element(Exprs.load(array), offset(apply, array));
        }
        List<Expression> written = apply.arguments();
        if (OWN_FUNCTIONS.contains(name.text())) {
            return logical(name, written);
        }
        if (name.is("ISEQV") && written.size() == 2) {
            return infix(new Expression.Infix(name, "=", written.get(0), written.get(1)));
        }
        String builtin = name.is("_TMR_") ? ".timer" : name.text();
        if (builtins.named(builtin).isEmpty()) {
            throw unknown(name);
        }
        Expr.Invoke call = invoke(name, builtin, written, values(written));
        if (call.type() == Type.VOID) {
            throw name.error(BclErrors.TYPE_MISMATCH, name.text() + " is a statement and has no value");
        }
        if ((name.is("SHL") || name.is("SHR"))
                && call.operands().get(1) instanceof Expr.Int bits
                && bits.value() >= 0
                && bits.value() < Integer.SIZE) {
            return Exprs.binary(
                    name.is("SHL") ? BinaryOp.SHIFT_LEFT : BinaryOp.SHIFT_RIGHT_UNSIGNED,
                    call.operands().get(0),
                    bits);
        }
        return strings.function(call);
    }

    SyntaxError unknown(Token name) {
        List<String> known = new ArrayList<>(symbols.arraysAndFunctions());
        known.addAll(OWN_FUNCTIONS);
        builtins.names().stream().filter(builtin -> !builtin.startsWith(".")).forEach(known::add);
        String suggestion = Spelling.suggest(name.written(), known);
        String hint = name.namesString()
                ? "; MID$ takes a part of a string"
                : "; an array or a function of your own needs a DIM";
        return name.error(
                BclErrors.UNKNOWN_FUNCTION,
                name.written() + " is no array or function" + (suggestion.isEmpty() ? hint : suggestion));
    }

    /** A call of a built-in with values that stand for the written arguments. */
    Expr.Invoke invoke(Token word, String name, List<Expression> written, List<Expr> values) {
        Expr.Invoke call = overloads.fit(name, values);
        if (call == null) {
            throw overloads.mismatch(word, name, written, values);
        }
        features.call(word, call);
        return call;
    }

    /** The checked offset of an element in its array, which is stored by rows. */
    Expr offset(Expression.Apply element, Variable array) {
        List<Integer> dimensions = array.dimensions();
        List<Expression> written = element.arguments();
        if (written.size() != dimensions.size()) {
            throw element.token()
                    .error(
                            BclErrors.PARAMETER,
                            array.name() + (dimensions.size() == 1 ? " takes one index" : " takes two indexes"));
        }
        List<Expr> indexes = values(written);
        Expr first = integer(indexes.get(0), written.get(0));
        int rows = dimensions.get(0);
        if (dimensions.size() == 1) {
            // Checking against the array's own length makes the JVM's check redundant.
            return Exprs.index(first, 0, rows, new Expr.Unary(UnaryOp.LENGTH, Exprs.load(array)), array.name());
        }
        int columns = dimensions.get(1);
        Expr row = Exprs.index(first, 0, rows, Exprs.of(rows), "the first dimension of " + array.name());
        Expr column = Exprs.index(
                integer(indexes.get(1), written.get(1)),
                0,
                columns,
                Exprs.of(columns),
                "the second dimension of " + array.name());
        return Exprs.binary(BinaryOp.ADD, Exprs.binary(BinaryOp.MULTIPLY, row, Exprs.of(columns)), column);
    }

    private Expr logical(Token name, List<Expression> written) {
        if (written.isEmpty() || (name.is("NOT") && written.size() > 1)) {
            throw name.error(
                    BclErrors.PARAMETER,
                    name.text() + (name.is("NOT") ? " takes one argument" : " takes one argument or more"));
        }
        List<Expr> values = values(written);
        Expr result = truth(values.get(0), written.get(0));
        for (int i = 1; i < values.size(); i++) {
            result = Operators.bitwise(BinaryOp.valueOf(name.text()), result, truth(values.get(i), written.get(i)));
        }
        return name.is("NOT") ? Operators.not(result) : result;
    }

    private void callFunction(Expression.Apply call, Token label) {
        List<Expr> arguments = values(call.arguments());
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            arguments.set(
                    i,
                    isString(argument)
                            ? overloads.text(argument)
                            : integer(argument, call.arguments().get(i)));
        }
        routines.callFunction(call.token(), label, arguments);
    }
}
