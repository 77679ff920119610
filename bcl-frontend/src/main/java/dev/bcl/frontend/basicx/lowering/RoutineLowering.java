package dev.bcl.frontend.basicx.lowering;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers one procedure: sets up its parameters and locals, and returns its result. */
final class RoutineLowering {
    /** A procedure whose boxed locals take up to this many bytes is not counted against the limit on local memory. */
    private static final int UNCOUNTED_BYTES = 256;

    private final Routine routine;
    private final ProjectNames names;
    private final Builtins builtins;
    private final Scope scope;
    private final CodeBuilder code;
    private final ExpressionLowering expressions;

    /** The local copy of each copied ByRef parameter. A copy's companion holds the value that was passed. */
    private final Map<Storage, Storage> copies = new LinkedHashMap<>();

    RoutineLowering(Routine routine, ProjectNames names) {
        this.routine = routine;
        this.names = names;
        builtins = names.platform.builtins();
        scope = new Scope(routine.module);
        code = new CodeBuilder(routine.source.name().at());
        expressions = new ExpressionLowering(names, scope, code, routine);
    }

    /** Gives the procedure's IR, and adds the tasks that it starts to {@code tasks}. */
    Procedure lower(List<Routine> tasks, Diagnostics diagnostics) {
        Storage result = null;
        Token name = routine.source.name();
        if (routine.result != null) {
            result = new Storage(
                    name, Storage.Home.LOCAL, routine.result, List.of(), names.escapes.referenced.contains(name));
            result.isResult = true;
            declare(result, diagnostics);
        }
        for (Storage parameter : routine.parameters) {
            if (names.escapes.copied.contains(parameter.name)) {
                Storage copy = new Storage(parameter.name, Storage.Home.LOCAL, parameter.type, List.of(), false);
                copies.put(parameter, copy);
                declare(copy, diagnostics);
            } else {
                declare(parameter, diagnostics);
            }
        }
        int exit = code.reserve();
        StatementLowering statements = new StatementLowering(routine, names, scope, expressions, tasks);
        new ControlFlowLowering(routine, expressions, statements, exit, diagnostics).lower();
        code.begin(exit);
        code.statement(routine.source.end(), 1);
        leave(result);
        List<Variable> parameters = enter();
        String title = (routine.result == null ? "Sub " : "Function ") + routine.name();
        List<Block> blocks = code.finish(name.at(), code.takePending());
        if (routine.hasForLoop && !routine.mayWait) {
            findCopyableParameters(blocks);
        }
        return new Procedure(
                routine.procedure,
                title,
                parameters,
                false,
                blocks,
                new DebugLocals(code, expressions.places).of(routine));
    }

    /**
     * Tells the escape analysis which ByRef parameters can be copied in and out, since nothing else here can alias
     * them. A loop that only computes is much faster on a copy, which the JIT keeps in a register.
     */
    private void findCopyableParameters(List<Block> blocks) {
        Set<Variable> mentioned = new HashSet<>();
        for (Block block : blocks) {
            if (!block.calls().isEmpty() || block.effect() != Effect.PURE) {
                return;
            }
            block.collectMentions(mentioned);
        }
        for (Storage parameter : routine.parameters) {
            boolean unaliased = parameter.home == Storage.Home.REFERENCE
                    && !parameter.isArray()
                    && parameter.type.kind() != Kind.STRING
                    && !names.escapes.isAddressed(parameter.name);
            for (Variable variable : mentioned) {
                // Which statics are boxed is not known yet, so any global of the same type may be an alias.
                Type held = variable.type().isArray() ? variable.type().element() : variable.type();
                unaliased &=
                        !variable.isVisible() || held != parameter.type.kind().type();
            }
            for (Storage other : routine.parameters) {
                unaliased &= other == parameter
                        || other.home != Storage.Home.REFERENCE
                        || other.type.kind() != parameter.type.kind();
            }
            if (unaliased) {
                names.escapes.copied.add(parameter.name);
            }
        }
    }

    private Expr bitsOf(Storage copy) {
        Expr value = Exprs.load(copy.variable);
        return value.type() == Type.FLOAT ? builtins.call(".BITS", value) : value;
    }

    private void declare(Storage storage, Diagnostics diagnostics) {
        try {
            scope.declare(new Scope.Entry(storage.name, () -> storage));
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
        }
        if (storage.home == Storage.Home.LOCAL) {
            code.locals().add(storage);
        }
    }

    /** The result is stored in the block that returns, so no other task can run before the caller has it. */
    private void leave(@Nullable Storage result) {
        for (Map.Entry<Storage, Storage> pair : copies.entrySet()) {
            Storage copy = pair.getValue();
            int unchanged = code.reserve();
            // Write the copy back only if it changed. The test is an XOR, because the JIT makes no conditional move of
            // an IF whose result is compared at once.
            code.goOnIf(Exprs.binary(BinaryOp.XOR, bitsOf(copy), Exprs.load(copy.companion)), unchanged);
            code.emit(new Stmt.Store(
                    code.at,
                    Exprs.load(pair.getKey().variable),
                    Exprs.load(pair.getKey().companion),
                    Exprs.load(copy.variable)));
            code.begin(unchanged);
        }
        for (Storage local : code.locals()) {
            if (hasAddress(local)) {
                code.evaluate(builtins.call(".UNMAP", Exprs.load(local.variable)));
            }
        }
        count(".UNCLAIM");
        if (result != null) {
            Value value = expressions.places.load(new Place(result, null, result.name));
            code.assign(names.result(value.kind()), value.stored());
        }
        code.end(new Terminator.Return(code.at));
    }

    private void count(String builtin) {
        long bytes = 0;
        for (Storage local : code.locals()) {
            bytes += local.boxed ? local.size() : 0;
        }
        if (bytes > UNCOUNTED_BYTES) {
            code.evaluate(builtins.call(builtin, Exprs.of((int) Math.min(bytes, Integer.MAX_VALUE))));
        }
    }

    private boolean hasAddress(Storage local) {
        return local.boxed && names.escapes.isAddressed(local.name);
    }

    /** Emits what the procedure starts with, and gives its parameters in the IR. */
    private List<Variable> enter() {
        code.at = routine.source.name().at();
        count(".CLAIM");
        for (Storage local : code.locals()) {
            allocate(local);
        }
        for (Map.Entry<Storage, Storage> pair : copies.entrySet()) {
            code.assign(
                    pair.getValue().variable,
                    new Expr.Element(Exprs.load(pair.getKey().variable), Exprs.load(pair.getKey().companion)));
            code.assign(pair.getValue().companion, bitsOf(pair.getValue()));
        }
        List<Variable> parameters = new ArrayList<>();
        for (Storage parameter : routine.parameters) {
            Kind kind = parameter.type.kind();
            if (parameter.home == Storage.Home.REFERENCE) {
                parameters.addAll(List.of(parameter.variable, parameter.companion));
            } else if (parameter.boxed || kind == Kind.STRING) {
                Variable passed = Variable.local(parameter.name.text() + "_in", kind.type());
                parameters.add(passed);
                expressions.places.store(
                        new Place(parameter, null, parameter.name), Value.stored(kind, Exprs.load(passed)));
            } else {
                parameters.add(parameter.variable);
            }
        }
        return parameters;
    }

    private void allocate(Storage local) {
        DataType type = local.type;
        Expr count = Exprs.of(local.count());
        if (!local.boxed) {
            if (type.fixed()) {
                code.assign(local.variable, new Expr.Text(" ".repeat(type.capacity())));
            }
        } else if (type.kind() == Kind.STRING) {
            code.assign(local.variable, builtins.call(".STRINGS", count, Exprs.of(type.form())));
        } else {
            code.assign(local.variable, builtins.call(type.kind() == Kind.SINGLE ? ".REALS" : ".INTEGERS", count));
        }
        if (hasAddress(local)) {
            code.evaluate(builtins.call(".MAP", Exprs.load(local.variable), Exprs.of(type.kind().scalar.letter)));
        }
    }
}
