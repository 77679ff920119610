package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Expression;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import org.jspecify.annotations.Nullable;

/** Lowers calls of the program's own procedures. */
final class RoutineCalls {
    private final ExpressionLowering expressions;
    private final ProjectNames names;

    RoutineCalls(ExpressionLowering expressions, ProjectNames names) {
        this.expressions = expressions;
        this.names = names;
    }

    /** Emits the call, and gives the result of a Function. */
    @Nullable
    Value call(Routine callee, Expression.Name call) {
        int count = callee.parameters.size();
        if (call.arguments().size() != count) {
            throw call.token()
                    .error(callee.name() + " takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                            + call.arguments().size());
        }
        CodeBuilder code = expressions.code;
        CodeBuilder.Operands operands = code.operands();
        for (int i = 0; i < count; i++) {
            Storage parameter = callee.parameters.get(i);
            Expression argument = call.arguments().get(i);
            if (parameter.home == Storage.Home.REFERENCE) {
                passReference(parameter, argument, operands);
            } else {
                operands.add(expressions.value(argument, parameter.type.kind()).stored());
            }
        }
        code.emit(new Stmt.Call(code.at, callee.procedure, operands.done(), Stmt.Nesting.CHECKED));
        if (callee.result == null) {
            return null;
        }
        Kind kind = callee.result.kind();
        return Value.stored(kind, code.keep(Exprs.load(names.result(kind))));
    }

    private void passReference(Storage parameter, Expression argument, CodeBuilder.Operands operands) {
        Token at = argument.token();
        Kind kind = parameter.type.kind();
        Place place = expressions.placeOrNull(argument);
        if (place != null) {
            refusePersistent(place, "declare the parameter " + parameter.name.text() + " ByVal");
        }
        if (parameter.isArray()) {
            place = requireArray(parameter, place, at);
        } else if (place == null || !place.storage().inRam() || place.isWholeArray()) {
            Value value = place == null ? expressions.value(argument) : expressions.places.load(place);
            place = expressions.places.temporary(value.as(kind, at), at);
        }
        Storage storage = place.storage();
        if (place.kind() != kind) {
            throw at.error(storage.name.text() + " is " + place.kind().withArticle() + ", but the ByRef parameter "
                    + parameter.name.text() + " is " + kind.withArticle());
        }
        names.escapes.pass(storage.name, parameter.name);
        operands.add(Exprs.load(storage.variable));
        operands.add(parameter.isArray() ? lowerBound(storage) : expressions.places.slot(place));
    }

    static void refusePersistent(Place place, String advice) {
        if (place.storage().home == Storage.Home.PERSISTENT) {
            throw place.at()
                    .error(place.storage().name.text() + " is persistent, so it cannot be passed by reference; "
                            + advice);
        }
    }

    private Expr lowerBound(Storage array) {
        int low = array.bounds.get(0).low();
        names.escapes.passesOtherBounds |= low != 1;
        return array.isOpen() ? Exprs.load(array.companion) : Exprs.of(low);
    }

    private static Place requireArray(Storage parameter, @Nullable Place place, Token at) {
        if (place == null || !place.isWholeArray() || !place.storage().inRam()) {
            throw at.error("the parameter " + parameter.name.text() + " takes a whole array in RAM");
        }
        Storage array = place.storage();
        if (parameter.isOpen() ? array.bounds.size() != 1 : !array.bounds.equals(parameter.bounds)) {
            throw at.error(
                    array.name.text() + " does not have the dimensions of the parameter " + parameter.name.text());
        }
        if (array.type.slots() != parameter.type.slots() && place.kind() == parameter.type.kind()) {
            throw at.error("the strings of " + array.name.text() + " do not have the length of the parameter's");
        }
        return place;
    }
}
