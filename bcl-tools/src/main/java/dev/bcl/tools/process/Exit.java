package dev.bcl.tools.process;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.state.StateException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntSupplier;

/** Turns the outcome of a command into an exit code, and anything thrown into a message without a stack trace. */
public final class Exit {
    public static final int OK = 0;

    /** A run-time error or a failed test. */
    public static final int FAILED = 1;

    /** A compile error or wrong usage. */
    public static final int WRONG = 2;

    private Exit() {}

    /** Runs a command that was given these words. */
    public static int of(List<String> words, Terminal terminal, IntSupplier command) {
        boolean verbose = words.contains("--" + Option.VERBOSE.key());
        try {
            try {
                return command.getAsInt();
            } catch (UsageException | PointException | StateException e) {
                terminal.report("bcl: " + e.getMessage());
                return WRONG;
            } catch (OutsideException e) {
                terminal.report("bcl: " + e.getMessage());
                return FAILED;
            } catch (OutOfMemoryError e) {
                terminal.report("bcl: the Java heap is full; raise it with -Xmx");
                return FAILED;
            } catch (RuntimeException | StackOverflowError | LinkageError e) {
                if (!(e instanceof Terminal.Closed)) {
                    terminal.report("bcl: " + internal(e, verbose));
                }
                return FAILED;
            }
        } catch (Terminal.Closed e) {
            return FAILED;
        }
    }

    static String internal(Throwable error, boolean verbose) {
        return "internal error: " + (verbose ? details(error) : error + "; --verbose shows where");
    }

    private static String details(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}
