package dev.bcl.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.bcl.BclDialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.Strictness;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes IR from BCL, with just the built-ins that these tests call. */
public final class Sources {
    private static final Builtins BUILTINS = new Builtins(List.of(
            builtin(".end", Effect.TIMED, Type.VOID, Type.TEXT),
            builtin(".returnWithoutGosub", Effect.TIMED, Type.VOID),
            builtin(".timer", Effect.TIMED, Type.INT, Type.INT)));

    private Sources() {}

    private static Builtin builtin(String name, Effect effect, Type result, Type... parameters) {
        return new Builtin(
                name,
                List.of(parameters),
                result,
                effect,
                true,
                new Builtin.Linkage("Device", "call", "()V", true, ""),
                "",
                "",
                "");
    }

    public static Program translate(String source) {
        Diagnostics diagnostics = new Diagnostics();
        Platform platform = new Platform("barionet", Set.of(), BUILTINS, Instant.EPOCH, Strictness.STRICT);
        Optional<Program> program =
                BclDialect.CURRENT.translate(new SourceFile("test.bas", null, source), platform, diagnostics);
        assertThat(program).as("%s", diagnostics.sorted()).isPresent();
        return program.get();
    }
}
