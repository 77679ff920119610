package dev.bcl.language;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.frontend.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/**
 * Generated programs must do compiled what they do in the {@link Interpreter}. {@code -Djqwik.tries.default=N} runs more
 * of them. A failure belongs in {@code src/test/programs}, all of which go through the interpreter too, or else in
 * {@code src/test/grammars/kept}.
 */
class OracleTest {
    private static final String SEED = "20261220";

    @Property(seed = SEED, edgeCases = EdgeCasesMode.NONE)
    void bcl(@ForAll("bclPrograms") String source) {
        check("bcl", source, "--for=2s", "--set=io.201=1@700ms", "--set=var.v1=5@1500ms");
    }

    @Property(seed = SEED, edgeCases = EdgeCasesMode.NONE)
    void bepi(@ForAll("bepiPrograms") String source) {
        check("bepi", source, "--for=20ms", "--set=io.Input1=1@7ms");
    }

    @Property(seed = SEED, edgeCases = EdgeCasesMode.NONE)
    void basicx(@ForAll("basicxPrograms") String source) {
        check("basicx", source, "--for=120ms", "--set=var.I=5@50ms");
    }

    @Property(seed = SEED, edgeCases = EdgeCasesMode.NONE)
    void ewon(@ForAll("ewonPrograms") String source) {
        check("ewon", source, "--for=2500ms", "--set=tag.Level=3@500ms");
    }

    @Example
    void aSafepointBehindAResumedError() throws IOException {
        ewon(kept("safepoint-behind-a-resumed-error"));
    }

    @Example
    void anEventBehindAJumpOnAResult() throws IOException {
        bcl(kept("event-behind-a-jump-on-a-result"));
    }

    private static String kept(String name) throws IOException {
        return Files.readString(Path.of("src/test/grammars/kept", name + ".txt"));
    }

    @Provide
    Arbitrary<String> basicxPrograms() {
        return programs("basicx");
    }

    @Provide
    Arbitrary<String> ewonPrograms() {
        return programs("ewon");
    }

    @Provide
    Arbitrary<String> bclPrograms() {
        return programs("bcl");
    }

    @Provide
    Arbitrary<String> bepiPrograms() {
        return programs("bepi");
    }

    private static Arbitrary<String> programs(String dialect) {
        return Arbitraries.integers()
                .between(0, 9999)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofMaxSize(600)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(new Grammar(dialect)::program);
    }

    private static void check(String dialect, String source, String... options) {
        Oracle.check(
                new Toolchain(dialect, "", Instant.EPOCH).translate(new SourceFile("random.bas", null, source)),
                Harness.options(Path.of(""), List.of(options)),
                // The tiniest methods take several times as long to make, so only some programs get them.
                source.length() % 16 == 0 ? Harness.TINY_METHODS : 900);
    }
}
