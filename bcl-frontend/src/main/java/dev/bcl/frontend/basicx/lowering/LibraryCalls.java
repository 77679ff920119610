package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.basicx.syntax.Expression;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers calls of the system library. */
final class LibraryCalls {
    private static final List<String> ON_VARIABLES = List.of("MemAddress", "MemAddressU", "GetBit", "PutBit");

    private final ExpressionLowering expressions;
    private final Platform platform;
    private final Builtins builtins;

    LibraryCalls(ExpressionLowering expressions, Platform platform) {
        this.expressions = expressions;
        this.platform = platform;
        this.builtins = platform.builtins();
    }

    boolean has(Token name) {
        return Conversions.has(name) || isAddressOf(name) || !overloads(name).isEmpty();
    }

    List<String> names() {
        List<String> names = new ArrayList<>(Conversions.NAMES);
        names.addAll(ON_VARIABLES);
        for (String name : builtins.names()) {
            if (!name.startsWith(".")) {
                names.add(Overload.of(builtins.named(name).get(0)).name());
            }
        }
        return names;
    }

    private static boolean isAddressOf(Token name) {
        return name.is("MemAddress") || name.is("MemAddressU");
    }

    /** An extension that gives a string has a dollar sign behind its name, which BasicX cannot spell. */
    private List<Builtin> overloads(Token name) {
        String key = name.text().toUpperCase(Locale.ROOT);
        return builtins.named(builtins.names().contains(key) ? key : key + "$");
    }

    /** Gives the value of a Function, or emits the call of a Sub. */
    @Nullable
    Value call(Expression.Name call, boolean needsValue) {
        Token name = call.token();
        List<Expression> arguments = call.arguments();
        if (Conversions.has(name) || isAddressOf(name)) {
            if (arguments.size() != 1) {
                throw name.error(name.text() + " takes 1 argument, not " + arguments.size());
            }
            return isAddressOf(name)
                    ? addressOf(name, arguments.get(0))
                    : expressions.conversions.apply(name, expressions.value(arguments.get(0)));
        }
        List<Overload> fitting = candidates(call, needsValue);
        expressions.uses(SystemResource.usedBy(name), name);
        Place bits = name.is("GetBit") || name.is("PutBit") ? plainInteger(arguments.get(0)) : null;
        return bits != null ? onBit(bits, arguments) : invoke(fitting, call);
    }

    private Value addressOf(Token name, Expression variable) {
        Place place = expressions.place(variable);
        if (place.storage().home == Storage.Home.REGISTER || place.storage().home == Storage.Home.BLOCK) {
            throw place.at().error(place.at().text() + " has no address in RAM");
        }
        Kind kind = name.is("MemAddress") ? Kind.INTEGER : Kind.UNSIGNED_INTEGER;
        return Value.of(kind, kind.narrow(builtins.call(".SHORT_ADDRESS", expressions.places.address(place))));
    }

    /** An integer variable or register, whose bits can be reached without an address. */
    private @Nullable Place plainInteger(Expression argument) {
        Place place =
                argument instanceof Expression.Name name && name.arguments().isEmpty()
                        ? expressions.placeOrNull(name)
                        : null;
        return place != null && !place.isWholeArray() && place.kind().isInteger() ? place : null;
    }

    private @Nullable Value onBit(Place place, List<Expression> arguments) {
        List<Value> values = expressions.values(arguments);
        Expr number = values.get(0).expr();
        Expr bit = values.get(1).integer(arguments.get(1).token());
        Expr width = Exprs.of(place.kind().size * Byte.SIZE);
        if (values.size() == 2) {
            return Value.of(Kind.BYTE, builtins.call(".BIT", number, bit, width));
        }
        Expr changed = builtins.call(
                ".WITH_BIT",
                number,
                bit,
                width,
                values.get(2).integer(arguments.get(2).token()));
        expressions.places.store(place, Value.of(place.kind(), place.kind().narrow(changed)));
        return null;
    }

    private List<Overload> candidates(Expression.Name call, boolean needsValue) {
        List<Overload> fitting = new ArrayList<>();
        List<Builtin> overloads = overloads(call.token());
        for (Builtin builtin : overloads) {
            if (!builtin.needs().isEmpty() && !platform.features().contains(builtin.needs())) {
                throw call.token()
                        .error(call.token().text() + " needs the " + builtin.needs() + ", which the "
                                + platform.target() + " does not have; 'bcl targets' lists the chips");
            }
            Overload overload = Overload.of(builtin);
            if (overload.parameters().size() == call.arguments().size() && (!needsValue || overload.result() != null)) {
                fitting.add(overload);
            }
        }
        if (fitting.isEmpty()) {
            throw call.token()
                    .error("this call does not fit "
                            + overloads.stream().map(Builtin::usage).collect(Collectors.joining(" or ")));
        }
        return fitting;
    }

    /**
     * Overloads with the same number of parameters differ only in the types of values, so each argument rules some out.
     */
    private @Nullable Value invoke(List<Overload> candidates, Expression.Name call) {
        List<Overload> fitting = candidates;
        CodeBuilder.Operands operands = expressions.code.operands();
        for (int i = 0; i < call.arguments().size(); i++) {
            Expression argument = call.arguments().get(i);
            if (fitting.get(0).parameters().get(i).isAddress()) {
                passAddress(fitting.get(0).parameters().get(i), argument, operands);
            } else {
                Value value = expressions.value(argument);
                fitting = taking(fitting, i, value.kind());
                Kind kind = requireNonNull(fitting.get(0).parameters().get(i).kind());
                boolean unconverted = kind.isInteger() && value.kind().isInteger() && value.kind() != Kind.LITERAL;
                operands.add(
                        unconverted
                                ? value.expr()
                                : value.as(kind, argument.token()).expr());
            }
        }
        Overload chosen = fitting.get(0);
        List<Expr> arguments = operands.done();
        if (call.token().is("OpenCom") && arguments.get(0) instanceof Expr.Int port) {
            expressions.uses(port.value() == 1 ? SystemResource.COM_1 : SystemResource.COM_2_OR_3, call.token());
        }
        Expr invoked = new Expr.Invoke(chosen.builtin(), arguments);
        if (chosen.result() == null) {
            emit(
                    invoked,
                    call.token().is("Sleep")
                            && (arguments.get(0).equals(Exprs.ZERO)
                                    || arguments.get(0).equals(new Expr.Real(0))));
            return null;
        }
        return Value.stored(chosen.result(), invoked);
    }

    /** A Sleep of zero is called only if a task is ready. Otherwise the loop around it just polls, and can be skipped. */
    private void emit(Expr call, boolean onlyYields) {
        CodeBuilder code = expressions.code;
        if (!onlyYields) {
            code.evaluate(call);
            return;
        }
        int after = code.reserve();
        code.goOnIf(builtins.call(".OTHERS_READY"), after);
        code.evaluate(call);
        code.begin(after);
    }

    /** The overloads that accept this type at a position, or all if none does. A literal prefers an integer. */
    private static List<Overload> taking(List<Overload> candidates, int position, Kind given) {
        for (Kind kind : given == Kind.LITERAL ? List.of(Kind.LONG, given) : List.of(given)) {
            List<Overload> fitting = new ArrayList<>();
            for (Overload candidate : candidates) {
                if (candidate.parameters().get(position).takes(kind)) {
                    fitting.add(candidate);
                }
            }
            if (!fitting.isEmpty()) {
                return fitting;
            }
        }
        return candidates;
    }

    private void passAddress(Overload.Parameter parameter, Expression argument, CodeBuilder.Operands operands) {
        Token at = argument.token();
        boolean needsVariable = parameter.byReference() || parameter.array();
        Place place = needsVariable ? expressions.place(argument) : expressions.placeOrNull(argument);
        if (place == null || (!needsVariable && !place.storage().inRam())) {
            Value value = place == null ? expressions.value(argument) : expressions.places.load(place);
            place = expressions.places.temporary(sized(value, parameter, at), at);
        }
        RoutineCalls.refusePersistent(place, "pass a variable in RAM, and assign that");
        if (!place.storage().inRam()) {
            throw at.error("the parameter " + parameter.name() + " takes a variable in RAM");
        }
        if (!parameter.takes(place.kind())
                || (parameter.array() && !place.storage().isArray())) {
            throw at.error("the parameter " + parameter.name() + " takes "
                    + requireNonNull(parameter.kind()).withArticle() + (parameter.array() ? " array" : " variable")
                    + ", which " + at.text() + " is not");
        }
        operands.add(expressions.places.address(place));
        if (parameter.sized()) {
            operands.add(Exprs.of(
                    place.isWholeArray()
                            ? place.storage().size()
                            : place.storage().type.size()));
        }
    }

    private static Value sized(Value value, Overload.Parameter parameter, Token at) {
        if (value.kind() == Kind.LITERAL && parameter.sized()) {
            throw at.error("a bare number does not say how many bytes it takes; convert it, as with CByte or CInt");
        }
        return value.kind() == Kind.LITERAL ? Value.of(Kind.LONG, value.expr()) : value;
    }
}
