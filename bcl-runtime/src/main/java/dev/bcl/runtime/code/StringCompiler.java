package dev.bcl.runtime.code;

/** Compiles code in a string against a running program. The engine provides it as a service. */
public interface StringCompiler {
    /**
     * A class whose main entry point runs the code. A compile error is raised as a fault when its statement is reached.
     *
     * @param expression whether the code is an expression, and not statements
     */
    ProgramClass compile(String code, boolean expression, Instance live);
}
