package dev.bcl.codegen;

import dev.bcl.codegen.emit.ClassAssembler;
import dev.bcl.codegen.passes.Pass;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Verifier;
import java.util.Map;

/** Runs the passes over a program and emits its classes. */
public final class CodeGenerator {
    /**
     * The most bytes that a method may be estimated at. HotSpot never compiles one of 8,000 bytes or more, and the
     * estimate is an upper bound.
     */
    public static final int METHOD_LIMIT = 7_500;

    /** The build sets this for all tests. */
    private static final boolean VERIFY_EACH_PASS = Boolean.getBoolean("bcl.verifyPasses");

    private final int methodLimit;

    public CodeGenerator() {
        this(METHOD_LIMIT);
    }

    /** A generator with a lower limit, so that tests can split small programs. */
    public CodeGenerator(int methodLimit) {
        this.methodLimit = methodLimit;
    }

    /** Runs the passes that fix a program's token counts, on the output of its front end. */
    public static Program defineCosts(Program source) {
        return new CodeGenerator().run(source, true);
    }

    /** Runs all other passes, and gives the program as it is emitted. */
    public Program optimize(Program source) {
        Verifier.verify(source);
        return run(source, false);
    }

    private Program run(Program source, boolean definingCosts) {
        Program program = source;
        for (Pass pass : Pass.values()) {
            if (pass.definesCosts() == definingCosts) {
                program = pass.apply(program, methodLimit);
                if (VERIFY_EACH_PASS) {
                    verify(program, pass);
                }
            }
        }
        return program;
    }

    private static void verify(Program program, Pass pass) {
        try {
            Verifier.verify(program);
        } catch (IllegalStateException e) {
            throw new IllegalStateException("after the pass " + pass + ": " + e.getMessage(), e);
        }
    }

    /** Class files by binary name; the first is the program's own class. */
    public Map<String, byte[]> generate(Program source, String className) {
        return new ClassAssembler(optimize(source), className).assemble();
    }
}
