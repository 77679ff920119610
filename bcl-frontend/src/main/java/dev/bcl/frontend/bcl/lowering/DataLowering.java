package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Expression;
import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lowers the statements that move data: assignments, built-in commands, PRINT and INPUT. */
final class DataLowering {
    private final Edition edition;
    private final Symbols symbols;
    private final Builtins builtins;
    private final Overloads overloads;
    private final StringCalls strings;
    private final ExpressionLowering expressions;
    private final FlowBuilder flow;
    private final boolean recovers;

    /** {@code recovers} says whether the program has an ON ERROR handler, and so goes on after a run-time error. */
    DataLowering(
            Edition edition,
            Symbols symbols,
            Builtins builtins,
            ExpressionLowering expressions,
            FlowBuilder flow,
            boolean recovers) {
        this.edition = edition;
        this.symbols = symbols;
        this.builtins = builtins;
        this.overloads = new Overloads(builtins);
        this.strings = new StringCalls(edition, overloads);
        this.expressions = expressions;
        this.flow = flow;
        this.recovers = recovers;
    }

    void assignment(Expression target, Expression value) {
        Position at = target.token().at();
        if (!target.token().namesString()) {
            assignInteger(target, expressions.callsFunction(value), () -> expressions.integer(value));
        } else if (value instanceof Expression.Apply call && call.token().is("MD5$")) {
            evaluate(
                    at,
                    overloads.call(
                            ".assignBytes",
                            Exprs.load(stringVariable(target)),
                            expressions.string(expressions.apply(call), call)));
        } else {
            Variable variable = stringVariable(target);
            assignString(at, variable, expressions.string(expressions.value(value), value));
        }
        signalCgiReply(target.token());
    }

    /** The web server waits for the program's reply in {@code _CGI_$}, so it is told of each write to that variable. */
    private void signalCgiReply(Token name) {
        if (name.is("_CGI_$")) {
            evaluate(name.at(), builtins.call(".cgiAssigned", Exprs.load(symbols.system("_CGI_$", name.at()))));
        }
    }

    /** Stores into an integer variable or element. The value is lowered after the indexes. */
    void assignInteger(Expression target, boolean valueCallsFunction, Supplier<Expr> value) {
        Token name = target.token();
        if (name.is("_TMR_")) {
            throw name.error(BclErrors.TYPE_MISMATCH, "_TMR_ can only be read; TIMER sets a timer");
        }
        if (name.namesString()) {
            throw name.error(
                    BclErrors.TYPE_MISMATCH, "expected an integer variable, but " + name.written() + " is a string");
        }
        if (target instanceof Expression.Apply element) {
            Symbols.Symbol symbol = symbols.find(name);
            if (symbol == null || !symbol.variable.type().isArray()) {
                throw name.error(
                        BclErrors.UNKNOWN_FUNCTION,
                        name.written() + " is no array; declare it with DIM"
                                + Spelling.suggest(name.written(), symbols.arraysAndFunctions()));
            }
            Expr offset = expressions.offset(element, symbol.write());
            Expr kept = valueCallsFunction ? expressions.keep(offset, name.at()) : offset;
            flow.emit(new Stmt.Store(name.at(), Exprs.load(symbol.variable), kept, value.get()));
        } else if (name.is("_DTS_")) {
            evaluate(name.at(), builtins.call(".setSeconds", value.get()));
        } else {
            Variable variable = symbols.use(name).write();
            if (variable.type().isArray()) {
                throw name.error(
                        BclErrors.TYPE_MISMATCH,
                        name.written() + " is an array; an index in brackets names one element");
            }
            flow.emit(new Stmt.Assign(name.at(), variable, value.get()));
        }
    }

    private Variable stringVariable(Expression target) {
        if (target instanceof Expression.Apply) {
            throw target.token()
                    .error(
                            BclErrors.UNKNOWN_FUNCTION,
                            "a part of a string cannot be assigned; MIDSET and MIDCPY change one");
        }
        return symbols.use(target.token()).write();
    }

    /** Builds a joined string right in its variable where that gives the same result, so that appending copies nothing. */
    private void assignString(Position at, Variable variable, Expr value) {
        Expr target = Exprs.load(variable);
        List<Expr> parts = new ArrayList<>();
        Expr first = value;
        boolean inPlace = variable.dimensions().get(0) <= symbols.temporarySize();
        while (StringCalls.isCall(first, ".join")) {
            Expr part = first.operands().get(1);
            inPlace &= !Exprs.reads(part, variable) && !(recovers && Exprs.canFail(part));
            parts.add(part);
            first = first.operands().get(0);
        }
        if (parts.isEmpty() || !inPlace) {
            evaluate(at, strings.assign(target, value));
            return;
        }
        if (!(StringCalls.isCall(first, ".text") && Exprs.reads(first, variable))) {
            evaluate(at, strings.assign(target, first));
        }
        Expr temporarySize = Exprs.of(symbols.temporarySize());
        for (int i = parts.size() - 1; i >= 0; i--) {
            evaluate(at, strings.append(target, parts.get(i), temporarySize));
        }
    }

    void command(Statement.Command command) {
        Token word = command.word();
        List<Expression> written = command.arguments();
        List<Expr> values = expressions.values(written);
        int filled = word.is("READ") ? 1 : word.is("MIDSET") || word.is("MIDCPY") ? 0 : -1;
        boolean fills =
                filled >= 0 && filled < values.size() && values.get(filled).type() == Type.BUFFER;
        if (fills) {
            symbols.use(written.get(filled).token()).write();
        }
        Expr call = switch (command.name()) {
            case "OPEN" -> open(written, values);
            case "SYSLOG" -> syslog(word, written, values);
            case "TRAP" -> trap(word, written, values);
            default -> expressions.invoke(word, command.name(), written, values);
        };
        if (command.name().equals("TIMER")
                && values.get(0) instanceof Expr.Int timer
                && (timer.value() < 0 || timer.value() > 4)) {
            throw written.get(0)
                    .token()
                    .error(BclErrors.TIMER_NUMBER, "there are timers 1 to 4, and 0 for the watchdog");
        }
        evaluate(word.at(), call);
        if (fills) {
            signalCgiReply(written.get(filled).token());
        }
    }

    private Expr open(List<Expression> written, List<Expr> values) {
        Expr what = expressions.string(values.get(0), written.get(0));
        // The old edition answers a directory search in the variable that held its name.
        return overloads.call(
                ".open",
                edition == Edition.OF_2004 ? what : overloads.text(what),
                expressions.integer(values.get(1), written.get(1)));
    }

    private Expr syslog(Token word, List<Expression> written, List<Expr> values) {
        if (values.isEmpty() || values.size() > 2) {
            throw word.error(BclErrors.PARAMETER, "write SYSLOG text$ [, level]");
        }
        Expr text = expressions.string(values.get(0), written.get(0));
        return values.size() == 1
                ? overloads.call(".syslog", text)
                : overloads.call(
                        ".syslog",
                        text,
                        expressions.integer(values.get(1), written.get(1)),
                        Exprs.load(symbols.system("_DBG_", word.at())));
    }

    private Expr trap(Token word, List<Expression> written, List<Expr> values) {
        if (values.size() < 2) {
            throw word.error(BclErrors.PARAMETER, "write TRAP host$, number [, object ...]");
        }
        evaluate(
                word.at(),
                overloads.call(
                        ".trapTo",
                        expressions.string(values.get(0), written.get(0)),
                        expressions.integer(values.get(1), written.get(1))));
        for (int i = 2; i < values.size(); i++) {
            Expr object = values.get(i);
            evaluate(
                    word.at(),
                    overloads.call(
                            ".trapObject",
                            ExpressionLowering.isString(object)
                                    ? expressions.string(object, written.get(i))
                                    : expressions.integer(object, written.get(i))));
        }
        return builtins.call(".trap");
    }

    void print(Position at, Statement.Print print) {
        List<Expr> values = expressions.values(print.items());
        String separator = "";
        for (int i = 0; i < values.size(); i++) {
            Expr value = values.get(i);
            evaluate(
                    at,
                    overloads.call(
                            ".print",
                            ExpressionLowering.isString(value)
                                    ? value
                                    : builtins.call(
                                            "STR$",
                                            expressions.integer(
                                                    value, print.items().get(i)))));
            separator = print.separators().get(i);
            if (separator.equals(",")) {
                evaluate(at, builtins.call(".printTab"));
            }
        }
        if (separator.isEmpty()) {
            evaluate(at, builtins.call(".printLine"));
        }
    }

    void input(Position at, Statement.Input input) {
        Expr line =
                builtins.call(".input", input.prompt() == null ? new Expr.Text("?") : expressions.text(input.prompt()));
        if (input.target().token().namesString()) {
            assignString(at, stringVariable(input.target()), line);
        } else {
            assignInteger(input.target(), false, () -> builtins.call("VAL", line));
        }
    }

    void evaluate(Position at, Expr value) {
        flow.emit(new Stmt.Evaluate(at, value));
    }
}
