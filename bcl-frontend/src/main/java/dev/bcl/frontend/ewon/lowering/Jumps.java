package dev.bcl.frontend.ewon.lowering;

import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lowers GOTO, GOSUB, RETURN and END. All but GOSUB give the terminator of the statement's block. */
final class Jumps {
    private final Scope scope;
    private final Compilation compilation;
    private final ExpressionLowering expressions;
    private final Builtins builtins;

    /** The blocks of the labels that this routine can jump to directly. */
    final Map<String, Integer> labels = new LinkedHashMap<>();

    /** Where RETURN goes in a function. */
    int exit = Block.NONE;

    /** The block that the main code's computed GOTOs share, if there are any. It switches on {@link #target}. */
    int computed = Block.NONE;

    Jumps(Scope scope, Compilation compilation, ExpressionLowering expressions) {
        this.scope = scope;
        this.compilation = compilation;
        this.expressions = expressions;
        this.builtins = compilation.builtins;
    }

    private Variable target() {
        return compilation.symbols.hidden("label", Type.INT);
    }

    private static boolean isLiteral(Node label) {
        return label instanceof Node.Literal;
    }

    Terminator goTo(Node label) {
        Integer block =
                isLiteral(label) ? labels.get(label.token().text().strip().toUpperCase(Locale.ROOT)) : null;
        if (block != null) {
            return new Terminator.Jump(scope.at, block);
        }
        Expr name = scope.keep(expressions.value(label, Type.TEXT));
        if (!scope.isFunction && !compilation.symbols.isLive() && !isLiteral(label)) {
            scope.assign(target(), builtins.call(".label", name));
            computed = computed == Block.NONE ? scope.flow.reserve(scope.at) : computed;
            return new Terminator.Jump(scope.at, computed);
        }
        if (isLiteral(label) || labels.isEmpty()) {
            scope.evaluate(builtins.call(".leaveFor", entry(label, name)));
            return new Terminator.Unreachable(scope.at);
        }
        int other = scope.flow.add(Block.of(
                List.of(new Stmt.Evaluate(scope.at, builtins.call(".leaveFor", entry(label, name)))),
                new Terminator.Unreachable(scope.at)));
        Expr index = builtins.call(".among", name, new Expr.Text(String.join(" ", labels.keySet())));
        return new Terminator.Switch(scope.at, index, 0, List.copyOf(labels.values()), other);
    }

    private Expr entry(Node label, Expr name) {
        return isLiteral(label) && !compilation.symbols.isLive()
                ? Exprs.of(compilation.label(label.token()).entry())
                : builtins.call(".label", name);
    }

    void goSub(Node label) {
        if (isLiteral(label) && !compilation.symbols.isLive()) {
            String procedure =
                    Compilation.entryName(compilation.label(label.token()).entry());
            scope.flow.emit(new Stmt.Call(scope.at, procedure, List.of(), Stmt.Nesting.CHECKED));
        } else {
            scope.evaluate(builtins.call(".call", builtins.call(".label", expressions.value(label, Type.TEXT))));
        }
    }

    /** RETURN, which outside any call is a run-time error. */
    Terminator goBack() {
        if (scope.isFunction) {
            return new Terminator.Jump(scope.at, exit);
        }
        return returnAfter(".returned", Relation.EQUAL);
    }

    /** END. Outside any call, returning is enough to end the request. */
    Terminator end() {
        return returnAfter(".end", Relation.NOT_EQUAL);
    }

    private Terminator returnAfter(String builtin, Relation depthToZero) {
        Terminator back = new Terminator.Return(scope.at);
        int with = scope.flow.add(Block.of(List.of(new Stmt.Evaluate(scope.at, builtins.call(builtin))), back));
        int without = scope.flow.add(Block.of(List.of(), back));
        return new Terminator.Branch(
                scope.at, Exprs.compare(depthToZero, Expr.Register.DEPTH, Exprs.ZERO), with, without);
    }

    /** Fills the block that computed jumps share, once all labels are known. */
    void finish() {
        if (computed == Block.NONE) {
            return;
        }
        Expr entry = Exprs.load(target());
        int away = scope.flow.add(Block.of(
                List.of(new Stmt.Evaluate(scope.at, builtins.call(".leaveFor", entry))),
                new Terminator.Unreachable(scope.at)));
        List<Integer> cases = new ArrayList<>();
        for (Compilation.Label label : compilation.labels.values()) {
            cases.add(label.block() == Block.NONE ? away : label.block());
        }
        scope.flow.blocks().set(computed, Block.of(List.of(), new Terminator.Switch(scope.at, entry, 1, cases, away)));
    }
}
