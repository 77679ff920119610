package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lowers a function, with the entry points through which code outside the program's class reaches it. */
final class FunctionLowering {
    /** If a function has no more local strings and arrays than this, only large ones count against the memory limit. */
    private static final int MAX_UNCOUNTED_LOCALS = 16;

    private final Compilation compilation;
    private final Statement head;
    private final List<Statement> body;
    private final FunctionSignature signature;
    private final RoutineLowering routine;
    private final Scope scope;
    private final int start;
    private final Variable counted = Variable.local("counted", Type.OBJECT);

    FunctionLowering(Compilation compilation, Statement head, List<Statement> body, int entry) {
        this.compilation = compilation;
        this.head = head;
        this.body = body;
        this.signature = FunctionSignature.of(head, entry);
        this.scope = new Scope(true, head.at());
        this.routine = new RoutineLowering(scope, compilation);
        this.start = scope.flow.reserve(head.at());
        routine.declareLabels(body);
        if (!compilation.symbols.define(signature)) {
            compilation.reportStructure(new SyntaxError(
                    head.at(),
                    EwonErrors.DUPLICATE_LABEL,
                    "there is already a function " + head.token().text()));
        }
    }

    FunctionSignature signature() {
        return signature;
    }

    Position at() {
        return head.at();
    }

    int locals() {
        return scope.locals.size();
    }

    List<Procedure> lower() {
        Position at = head.at();
        Symbols symbols = compilation.symbols;
        List<Variable> parameters = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        Map<Variable, Expr> texts = new HashMap<>();
        List<Stmt> leaving = new ArrayList<>();
        for (Type type : signature.parameters()) {
            String name =
                    FunctionSignature.name(head.parts().get(parameters.size())).key();
            Variable passed = symbols.hidden("argument" + parameters.size(), type);
            Variable local = Variable.local(name.toLowerCase(Locale.ROOT), Symbols.variableType(type));
            scope.locals.put(name, local);
            Variable parameter = type == Type.TEXT ? Variable.local(local.name(), type) : local;
            texts.put(local, Exprs.load(parameter));
            if (type == Type.OBJECT) {
                leaving.add(new Stmt.Assign(at, passed, Exprs.load(local)));
            }
            parameters.add(parameter);
            arguments.add(Exprs.load(passed));
        }
        Node result =
                new Node.Name(new Token(Token.Kind.WORD, "$" + head.token().text(), "$" + signature.name(), at));
        leaving.add(new Stmt.Assign(
                at,
                symbols.hidden("result", signature.result()),
                routine.expressions.value(result, signature.result())));
        routine.jumps.exit = scope.flow.reserve(at);
        int first = routine.lower(body);
        List<Block> blocks = scope.flow.blocks();
        for (Variable held : allocatingLocals(parameters)) {
            leaving.add(new Stmt.Evaluate(at, compilation.builtins.call(".release", Exprs.load(held))));
        }
        blocks.set(routine.jumps.exit, Block.of(leaving, new Terminator.Return(at)));
        blocks.set(start, Block.of(newTexts(parameters, texts), new Terminator.Jump(at, first)));
        String title = "@" + head.token().text();
        Stmt call = new Stmt.Call(at, signature.procedure(), arguments, Stmt.Nesting.CHECKED);
        List<Procedure> procedures = new ArrayList<>(List.of(
                new Procedure(signature.procedure(), title, parameters, false, blocks),
                entry(signature.entry(), call)));
        addLabels(procedures, title, blocks);
        return procedures;
    }

    /** The locals that hold memory of their own. */
    private List<Variable> allocatingLocals(List<Variable> parameters) {
        List<Variable> allocatingLocals = new ArrayList<>();
        for (Map.Entry<String, Variable> local : scope.locals.entrySet()) {
            Variable held = local.getValue();
            if (local.getKey().endsWith("(") || (held.type() == Type.GROWING_TEXT && !parameters.contains(held))) {
                allocatingLocals.add(held);
            }
        }
        if (allocatingLocals.size() > MAX_UNCOUNTED_LOCALS) {
            allocatingLocals.add(counted);
        }
        return allocatingLocals;
    }

    private List<Stmt> newTexts(List<Variable> parameters, Map<Variable, Expr> values) {
        List<Stmt> statements = new ArrayList<>();
        List<Variable> allocatingLocals = allocatingLocals(parameters);
        if (allocatingLocals.contains(counted)) {
            statements.add(new Stmt.Assign(
                    head.at(), counted, compilation.builtins.call(".manyLocals", Exprs.of(allocatingLocals.size()))));
        }
        for (Variable local : scope.locals.values()) {
            if (local.type() == Type.GROWING_TEXT && !parameters.contains(local)) {
                statements.add(new Stmt.Assign(
                        head.at(),
                        local,
                        compilation.builtins.call(".newText", values.getOrDefault(local, new Expr.Text("")))));
            }
        }
        return statements;
    }

    /**
     * A label without {@code $} is global even here. A jump from outside enters a copy of the function, which takes no
     * arguments and switches to the label.
     */
    private void addLabels(List<Procedure> procedures, String title, List<Block> own) {
        String copy = signature.procedure() + "_labels";
        List<Integer> entryBlocks = new ArrayList<>();
        for (Statement statement : body) {
            Compilation.Label label = statement.kind() == Statement.Kind.LABEL
                    ? compilation.labels.get(statement.token().key())
                    : null;
            if (label != null && label.name().equals(statement.token())) {
                procedures.add(entry(
                        label.entry(),
                        new Stmt.Call(head.at(), copy, List.of(Exprs.of(entryBlocks.size())), Stmt.Nesting.CHECKED)));
                entryBlocks.add(routine.jumps.labels.get(statement.token().key()));
            }
        }
        if (!entryBlocks.isEmpty()) {
            Variable selector = Variable.local("entry", Type.INT);
            List<Block> blocks = new ArrayList<>(own);
            blocks.set(
                    start,
                    Block.of(
                            newTexts(List.of(), Map.of()),
                            new Terminator.Switch(
                                    head.at(), Exprs.load(selector), 0, entryBlocks, entryBlocks.get(0))));
            procedures.add(new Procedure(copy, title, List.of(selector), false, blocks));
        }
    }

    private Procedure entry(int number, Stmt call) {
        return new Procedure(
                Compilation.entryName(number),
                "",
                List.of(),
                false,
                List.of(Block.of(List.of(call), new Terminator.Return(head.at()))));
    }
}
