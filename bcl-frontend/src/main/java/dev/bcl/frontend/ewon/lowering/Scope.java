package dev.bcl.frontend.ewon.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The routine that is being lowered: its blocks, its local variables, and the statement at hand. */
final class Scope {
    final FlowBuilder flow = new FlowBuilder();

    /** The locals by name in upper case. Outside a function there are none, and {@code $name} is a global. */
    final Map<String, Variable> locals = new LinkedHashMap<>();

    final boolean isFunction;
    Position at;

    Scope(boolean isFunction, Position at) {
        this.isFunction = isFunction;
        this.at = at;
    }

    boolean isLocal(Token name) {
        return isFunction && name.key().startsWith("$");
    }

    Variable local(String key, Type type) {
        locals.putIfAbsent(key, Variable.local(key.toLowerCase(Locale.ROOT), type));
        return requireNonNull(locals.get(key));
    }

    void assign(Variable target, Expr value) {
        flow.emit(new Stmt.Assign(at, target, value));
    }

    void evaluate(Expr value) {
        flow.emit(new Stmt.Evaluate(at, value));
    }

    /** Evaluates something now, for use later in the statement. */
    Expr keep(Expr value) {
        if (Exprs.isConstant(value)) {
            return value;
        }
        Variable kept = Variable.local("kept", value.type());
        assign(kept, value);
        return Exprs.load(kept);
    }
}
