package dev.bcl.runtime.barix.control;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Reporter;

/** The statements that only old BCL programs have. */
@Library({"bcl", "bcl-2004"})
public final class Obsolete {
    private static final int ZONE_WIDTH = 8;

    private Obsolete() {}

    @Builtin(name = ".print", effect = Effect.TIMED, safe = true)
    public static void print(Reporter reporter, String text) {
        reporter.write(text);
    }

    @Builtin(name = ".printTab", effect = Effect.TIMED, safe = true)
    public static void printTab(Reporter reporter) {
        reporter.write(" ".repeat(ZONE_WIDTH - reporter.column() % ZONE_WIDTH));
    }

    @Builtin(name = ".printLine", effect = Effect.TIMED, safe = true)
    public static void printLine(Reporter reporter) {
        reporter.endLine();
    }

    @Builtin(
            name = "EXEC",
            effect = Effect.TIMED,
            usage = "EXEC command$",
            summary = "Obsolete: the firmware ignores it. Here it gives a notice.")
    public static void exec(Reporter reporter, String command) {
        reporter.notice("EXEC has no function on the device, and none here");
    }
}
