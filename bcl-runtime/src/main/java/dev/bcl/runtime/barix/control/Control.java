package dev.bcl.runtime.barix.control;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import java.util.List;

/** Starts and ends BCL programs, and tells their error handlers what happened. */
@Library({"bcl", "bcl-2004"})
@SuppressWarnings("DoNotCallSuggester") // Throwing is how these built-ins leave the program.
public final class Control {
    private static final int RETURN_WITHOUT_GOSUB = 26;

    /** Unwinds an event handler and all that it interrupted, and goes on at an entry point. */
    private static final class Restart extends RuntimeException {
        private final int entry;

        Restart(int entry) {
            super(null, null, false, false);
            this.entry = entry;
        }
    }

    private Control() {}

    /** Runs the loaded program. */
    public static void run(Machine machine) {
        int entry = CompiledProgram.MAIN;
        while (true) {
            try {
                machine.call(entry);
                return;
            } catch (Restart restart) {
                entry = restart.entry;
                // Other events may have been waiting behind the one whose handler left.
                machine.raise();
            }
        }
    }

    @Builtin(name = ".restartAt", effect = Effect.TIMED, safe = true)
    public static void restartAt(int entry) {
        throw new Restart(entry);
    }

    @Builtin(name = ".end", effect = Effect.TIMED, safe = true)
    public static void end(String next) {
        throw new Halt(next.isEmpty() ? Halt.Reason.END : Halt.Reason.CHAIN, next);
    }

    @Builtin(name = ".returnWithoutGosub", effect = Effect.PURE)
    public static void returnWithoutGosub() {
        throw new Fault(RETURN_WITHOUT_GOSUB, "RETURN without GOSUB; put an END or GOTO before the subroutine");
    }

    @Builtin(name = ".errorNumber", effect = Effect.PURE, safe = true)
    public static int errorNumber(Machine machine) {
        return machine.lastFault().number(machine.loaded().orElseThrow().type().info());
    }

    @Builtin(name = ".errorLine", effect = Effect.PURE, safe = true)
    public static int errorLine(Machine machine) {
        List<Frame> chain = machine.reporter().locate(machine.lastFault());
        return chain.isEmpty() ? 0 : chain.get(0).line();
    }

    @Builtin(name = ".unhandled", effect = Effect.TIMED, safe = true)
    public static void unhandled(Machine machine) {
        throw new Halt(machine.lastFault());
    }
}
