package dev.bcl.frontend;

import static java.util.stream.Collectors.joining;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.Strictness;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Sources, and made-up built-ins in place of the real index, which a later module builds. */
public final class Fixtures {
    public static final Builtins BUILTINS = new Builtins(List.of(
            builtin(".end", Type.VOID, Type.TEXT),
            builtin(".end", Type.VOID),
            builtin(".fail", Type.VOID, Type.INT, Type.TEXT),
            builtin(".NEXT_SCAN", Type.VOID),
            builtin("CLS", Type.VOID),
            builtin("DELAY", Type.VOID, Type.INT),
            builtin("ABS", Type.INT, Type.INT)));
    public static final Platform PLATFORM = new Platform("test", Set.of(), BUILTINS, Instant.EPOCH, Strictness.STRICT);
    public static final Position AT = source("").start();

    private Fixtures() {}

    private static Builtin builtin(String name, Type result, Type... parameters) {
        Builtin.Linkage linkage = new Builtin.Linkage("Device", "call", "()V", true, "");
        return new Builtin(name, List.of(parameters), result, Effect.TIMED, true, linkage, "", "", "");
    }

    /** A file whose lines are separated by {@code ~}, so that it fits in a row of a table. */
    public static SourceFile source(String lines) {
        return new SourceFile("test.bas", null, lines.replace('~', '\n'));
    }

    /** The errors as {@code line:column}, each with the vendor's number in brackets if it has one. */
    public static String errors(Diagnostics diagnostics) {
        return diagnostics.sorted().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                .map(error -> error.at().line() + ":" + error.at().column()
                        + (error.number() == Diagnostic.NO_NUMBER ? "" : "(" + error.number() + ")"))
                .collect(joining(" "));
    }
}
