package dev.bcl.frontend.ir;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes the IR as text. Locals start with {@code %}, and each step ends with its source line. */
public final class Printer {
    private Printer() {}

    public static String print(Program program) {
        StringBuilder out =
                new StringBuilder("program " + program.files().get(0).stem() + " (" + program.dialect() + ")\n");
        for (Variable global : program.globals()) {
            out.append("global ").append(global.name()).append(": ").append(lower(global.type()));
            out.append(global.dimensions().isEmpty() ? "" : " " + global.dimensions())
                    .append('\n');
        }
        out.append("entries ").append(program.entries()).append('\n');
        for (Procedure procedure : program.procedures()) {
            out.append(procedure.atomic() ? "\natomic procedure " : "\nprocedure ")
                    .append(procedure.name());
            out.append(
                    procedure.parameters().stream().map(Printer::name).collect(Collectors.joining(", ", "(", ")\n")));
            for (int i = 0; i < procedure.blocks().size(); i++) {
                Block block = procedure.blocks().get(i);
                out.append("  b").append(i).append(':');
                out.append(block.cost() == 0 ? "" : " cost " + block.cost());
                out.append(block.recovery() == Block.NONE ? "" : " on fault b" + block.recovery())
                        .append('\n');
                for (Step step : block.steps()) {
                    String text = step instanceof Stmt statement ? statement(statement) : terminator((Terminator) step);
                    out.append("    ")
                            .append(text)
                            .append("  ; ")
                            .append(step.at().line())
                            .append('\n');
                }
            }
        }
        return out.toString();
    }

    private static String statement(Stmt statement) {
        if (statement instanceof Stmt.Assign assign) {
            return name(assign.target()) + " = " + expr(assign.value());
        }
        if (statement instanceof Stmt.Store store) {
            return expr(new Expr.Element(store.array(), store.offset())) + " = " + expr(store.value());
        }
        if (statement instanceof Stmt.Call call) {
            return "call " + call.procedure() + list(call.operands()) + " " + lower(call.nesting());
        }
        if (statement instanceof Stmt.Charge charge) {
            return "charge " + expr(charge.tokens());
        }
        return statement instanceof Stmt.Evaluate evaluate ? expr(evaluate.value()) : "safepoint";
    }

    private static String terminator(Terminator end) {
        if (end instanceof Terminator.Jump jump) {
            return "goto b" + jump.target();
        }
        if (end instanceof Terminator.Branch branch) {
            return "if " + expr(branch.condition()) + " goto b" + branch.yes() + " else b" + branch.no();
        }
        if (end instanceof Terminator.Switch choice) {
            return "switch " + expr(choice.value()) + " from " + choice.low()
                    + choice.cases().stream().map(target -> " b" + target).collect(Collectors.joining())
                    + " else b" + choice.otherwise();
        }
        return end.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String expr(Expr expr) {
        if (expr instanceof Expr.Int constant) {
            return Integer.toString(constant.value());
        }
        if (expr instanceof Expr.Real constant) {
            return constant.value() + "f";
        }
        if (expr instanceof Expr.Text text) {
            return quote(text.value());
        }
        if (expr instanceof Expr.Load load) {
            return name(load.variable());
        }
        if (expr instanceof Expr.Element element) {
            return expr(element.array()) + "[" + expr(element.offset()) + "]";
        }
        if (expr instanceof Expr.Index index) {
            return "index" + list(List.of(index.value(), Exprs.of(index.low()), index.count()));
        }
        if (expr instanceof Expr.Unary unary) {
            return lower(unary.op()) + list(unary.operands());
        }
        if (expr instanceof Expr.Binary binary) {
            return "(" + expr(binary.left()) + " " + binary.op().symbol() + " " + expr(binary.right()) + ")";
        }
        if (expr instanceof Expr.Compare compare) {
            return "(" + expr(compare.left()) + " " + compare.relation().symbol() + " " + expr(compare.right()) + ")";
        }
        return expr instanceof Expr.Invoke invoke
                ? invoke.builtin().name() + list(invoke.operands())
                : "@" + lower((Expr.Register) expr);
    }

    private static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            out.append(plain ? String.valueOf(c) : "\\x" + HexFormat.of().toHexDigits((byte) c));
        }
        return out.append('"').toString();
    }

    private static String list(List<Expr> exprs) {
        return exprs.stream().map(Printer::expr).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Variable variable) {
        return (!variable.isGlobal() ? "%" : variable.isVisible() ? "" : ".") + variable.name();
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
