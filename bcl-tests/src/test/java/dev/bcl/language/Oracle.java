package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.ir.Program;
import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.code.ProgramClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a program compiled and interpreted, and requires the same of both. */
final class Oracle {

    private Oracle() {}

    /** Does so for the whole program, and for one that is split into methods of some bytes. */
    static void check(Translation translation, RunOptions options, int smallLimit) {
        assertThat(translation.program()).as("%s", translation.problems()).isPresent();
        Program program = translation.program().orElseThrow();
        Application whole = translation.load();
        for (int limit : List.of(CodeGenerator.METHOD_LIMIT, smallLimit)) {
            Trace trace = new Trace(program);
            try {
                ProgramClass hooked = trace.attach(new CodeGenerator(limit).generate(program, translation.className()));

                List<Object> compiled = observe(whole, options, hooked, trace);
                trace.replay();
                assertThat(observe(whole, options, hooked, trace))
                        .as("interpreted, against methods of %d bytes", limit)
                        .isEqualTo(compiled);
                assertThat(trace.marksLeft())
                        .as("safepoints and faults that only compiled code had")
                        .isZero();

            } finally {
                trace.forget();
            }
        }
    }

    private static List<Object> observe(Application whole, RunOptions options, ProgramClass code, Trace trace) {
        try (Harness run = new Harness(code, whole, options)) {
            List<Object> seen = new ArrayList<>();
            run.device.watch(null, (point, value, time) -> seen.add(time + " " + point + "=" + value));
            run.run();
            seen.addAll(run.output);
            seen.add(run.device.time());
            Optional<Failure> failure = run.device.failure();
            seen.add(failure.map(found -> found.number() + " " + found.message()));
            seen.add(failure.filter(found -> found.number() >= 0)
                    .flatMap(found -> found.chain().stream().findFirst())
                    .map(Frame::place));
            seen.add(run.device.tokens());
            seen.add(trace.finalMemory());
            return seen;
        }
    }
}
