package dev.bcl.frontend.ir;

import java.util.List;

/**
 * A variable of one procedure, as a debugger reads and writes it. It makes no code of its own.
 *
 * @param declared its type in the dialect's words, if REPL input can take it as a parameter; otherwise empty
 * @param value reads it as an integer, a float or text
 * @param assign gives it the value of {@code given}
 */
public record Local(String name, String declared, boolean unsigned, Expr value, Variable given, List<Stmt> assign) {
    /** One that is just a variable of the IR. */
    public static Local plain(Variable variable) {
        return new Local(variable.name(), "", false, Exprs.load(variable), variable, List.of());
    }
}
