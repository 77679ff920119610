package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Compiled code must do what the model does, to the token. {@code -Dtangled.programs=N} runs more programs. */
class TangledProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("tangled.programs", 250);
    private static final RunOptions OPTIONS = Harness.options(Path.of(""), List.of("--for=30d"));

    @Test
    void compiledCodeAgreesWithTheModel() {
        int compared = 0;
        for (long seed = 0; seed < PROGRAMS; seed++) {
            TangledProgram model = new TangledProgram(seed);
            if (model.run(20_000) && !model.undefined) {
                compare(model, "seed " + seed + ":\n" + model.source());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(PROGRAMS / 2);
    }

    private static void compare(TangledProgram model, String name) {
        Translation translation = Toolchain.of(OPTIONS).translate(new SourceFile("tangled.bas", null, model.source()));
        for (int limit : List.of(CodeGenerator.METHOD_LIMIT, Harness.TINY_METHODS, 700)) {
            try (Harness run = new Harness(translation, OPTIONS, limit).run()) {
                assertThat(run.output).as(name).isEqualTo(model.output);
                for (int i = 0; i < TangledProgram.VARIABLES; i++) {
                    assertThat(run.device.get("var.v" + i))
                            .as("v%d of %s", i, name)
                            .isEqualTo(model.variables[i]);
                }
                for (int i = 0; i < model.cells.length; i++) {
                    assertThat(run.device.get("var.a(" + i + ")")).as(name).isEqualTo(model.cells[i]);
                }
                Optional<Failure> failure = run.device.failure();
                assertThat(failure.map(Failure::number).orElse(-1)).as(name).isEqualTo(model.errorNumber);
                if (failure.isPresent()) {
                    assertThat(failure.get().chain().get(0).line()).as(name).isEqualTo(model.errorLine);
                } else {
                    assertThat(run.device.tokens()).as(name).isEqualTo(model.tokens);
                }
            }
        }
    }
}
