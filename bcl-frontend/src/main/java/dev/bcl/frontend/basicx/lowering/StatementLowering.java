package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Declaration;
import dev.bcl.frontend.basicx.syntax.Expression;
import dev.bcl.frontend.basicx.syntax.Statement;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Lowers the statements without control flow: assignments, calls and declarations. */
final class StatementLowering {
    private final Routine routine;
    private final ProjectNames names;
    private final Scope scope;
    private final ExpressionLowering expressions;
    private final List<Routine> tasks;
    private final CodeBuilder code;
    private final Builtins builtins;

    StatementLowering(
            Routine routine, ProjectNames names, Scope scope, ExpressionLowering expressions, List<Routine> tasks) {
        this.routine = routine;
        this.names = names;
        this.scope = scope;
        this.expressions = expressions;
        this.tasks = tasks;
        code = expressions.code;
        builtins = names.platform.builtins();
    }

    void lower(Statement statement, Diagnostics diagnostics) {
        if (statement instanceof Statement.Assign assign) {
            assign(assign.target(), assign.value());
        } else if (statement instanceof Statement.Call call) {
            Storage block = expressions.blockOwning(call.call());
            if (block != null && call.call().token().is("Source")) {
                source(block, call.call(), diagnostics);
            } else {
                expressions.call(call.call());
            }
        } else if (statement instanceof Statement.Print print) {
            for (Expression item : print.items()) {
                code.evaluate(builtins.call(".PRINT", expressions.conversions.text(expressions.value(item))));
            }
            if (print.endsLine()) {
                code.evaluate(builtins.call(".END_LINE"));
            }
        } else if (statement instanceof Statement.CallTask start) {
            callTask(start);
        } else if (statement instanceof Statement.SetNew set) {
            Place place = expressions.place(set.target());
            Kind kind = names.declarer.type(set.type(), scope).kind();
            Token at = set.type().name();
            expressions.places.store(place, Value.literal(0, false).as(kind, at).as(place.kind(), at));
        } else {
            for (Declaration declaration : ((Statement.Declare) statement).declarations()) {
                Symbol symbol = names.declarer.declare(declaration, scope, Storage.Home.LOCAL);
                scope.declare(new Scope.Entry(declaration.name(), () -> symbol));
                if (symbol instanceof Storage local) {
                    if (code.locals().size() >= MemoryLayout.MAX_VARIABLES) {
                        throw diagnostics.limit(
                                local.name.at(),
                                "a procedure has at most " + MemoryLayout.MAX_VARIABLES + " variables");
                    }
                    code.locals().add(local);
                }
            }
        }
    }

    private void assign(Expression.Name target, Expression source) {
        if (target.token().is("Mid") && expressions.find(target) == null) {
            overwrite(target, source);
            return;
        }
        Value value = expressions.value(source);
        CodeBuilder.Operands operands = code.operands();
        operands.add(value.expr());
        Place place = expressions.place(target);
        expressions.places.store(place, value.with(operands.done().get(0)).as(place.kind(), source.token()));
    }

    /** {@code Mid(text, start, length) = replacement}. */
    private void overwrite(Expression.Name mid, Expression source) {
        List<Expression> arguments = mid.arguments();
        if (arguments.size() < 2 || arguments.size() > 3) {
            throw mid.token().error("as a target, Mid takes a String variable, a start and a length");
        }
        Place place = expressions.places.pinned(expressions.place(arguments.get(0)));
        List<Expression> rest = new ArrayList<>(List.of(source));
        rest.addAll(arguments.subList(1, arguments.size()));
        List<Value> values = expressions.values(rest);
        Expr changed = builtins.call(
                ".OVERWRITE",
                expressions.places.load(place).as(Kind.STRING, place.at()).expr(),
                values.get(0).as(Kind.STRING, source.token()).expr(),
                values.get(1).integer(rest.get(1).token()),
                values.size() == 2
                        ? Exprs.of(DataType.MAX_STRING_LENGTH)
                        : values.get(2).integer(rest.get(2).token()));
        expressions.places.store(place, Value.of(Kind.STRING, changed));
    }

    /** The file is read now, and its data is in the EEPROM before the program starts. */
    private void source(Storage block, Expression.Name call, Diagnostics diagnostics) {
        names.blockUses.putIfAbsent(block, call.token());
        if (call.arguments().size() != 1 || call.arguments().get(0).token().kind() != Token.Kind.TEXT) {
            throw call.token().error("Source takes one string literal, the name of the data file");
        }
        Token literal = call.arguments().get(0).token();
        Token earlier = names.escapes.sources.putIfAbsent(block.name, literal);
        if (earlier == null) {
            names.escapes.tables.put(
                    block.name, DataTable.read(literal, block.type.kind(), block.bounds.size() == 1, diagnostics));
        } else if (!earlier.key().equals(literal.key())) {
            throw literal.error(block.name.text() + " already has its data from " + earlier.text());
        }
    }

    private void callTask(Statement.CallTask start) {
        Token written = start.task();
        String[] parts = written.text().strip().split("\\.", 2);
        Token name = new Token(Token.Kind.WORD, parts[parts.length - 1], written.at());
        Token owner = parts.length == 1 ? null : new Token(Token.Kind.WORD, parts[0], written.at());
        Symbol symbol = owner == null ? routine.module.find(name) : names.member(owner, name, scope);
        if (symbol == null) {
            throw names.unknown(name, routine.module, List.of());
        } else if (symbol instanceof Symbol.Damaged) {
            return;
        }
        if (!(symbol instanceof Routine task) || task.result != null || !task.parameters.isEmpty()) {
            throw written.error("a task is a Sub without parameters, which " + name.text() + " is not");
        }
        Place stack = expressions.place(start.stack());
        Storage array = stack.storage();
        if (!array.isArray() || stack.kind() != Kind.BYTE || array.home == Storage.Home.LOCAL || !array.inRam()) {
            throw stack.at().error("a task's stack is a Byte array that is declared at module level");
        }
        routine.started.add(task);
        if (!tasks.contains(task)) {
            tasks.add(task);
        }
        code.evaluate(builtins.call(
                ".CALL_TASK",
                Exprs.of(tasks.indexOf(task)),
                new Expr.Text(task.name()),
                expressions.places.address(stack)));
    }
}
