package dev.bcl.frontend.dialect;

import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Program;

/** Translates code in a string, such as an event's action, against a running program. */
public interface StringTranslator {
    /**
     * A program whose one entry point runs the code. An error in the code is raised when it is reached.
     *
     * @param expression whether the code is an expression, whose value goes to the runtime, and not statements
     */
    Program translate(String code, boolean expression, LiveProgram live, Builtins builtins);
}
