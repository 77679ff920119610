package dev.bcl.barix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.base.barix.Cob;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.frontend.bcl.archives.CobArchives;
import dev.bcl.tools.jar.ProgramFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CobProgramsTest {
    @TempDir
    Path folder;

    private Path cob(Map<String, byte[]> files) throws IOException {
        return Files.write(folder.resolve("app.COB"), Cob.write(new TreeMap<>(files)));
    }

    private static List<String> output(Path program) {
        try (Device device = Bcl.compile(program).device().virtualClock().build()) {
            device.run();
            return device.output();
        }
    }

    @Test
    void runsTheTokAndFindsTheOtherProgramsAndFiles() throws IOException {
        Path cob = cob(Map.of(
                "barionet.bas", "SYSLOG \"stale\"".getBytes(UTF_8),
                "BARIONET.TOK", TokBuilder.logging("first", "second"),
                "second.tok", TokBuilder.logging("second", "third.tok"),
                "third.bas", "#include ./Sub/part.bcl".getBytes(UTF_8),
                "sub/part.bcl", "OPEN \"F_R:data\" AS 1 : READ 1,s$ : SYSLOG s$".getBytes(UTF_8),
                "data", "from flash".getBytes(UTF_8)));
        assertThat(output(cob)).containsExactly("first", "second", "from flash");
        assertThat(output(cob.resolve("barionet.bas"))).containsExactly("stale");
        assertThat(new ProgramFiles(
                                new Toolchain("", "", Instant.EPOCH).translate(cob),
                                "a.B",
                                new Toolchain("", "", Instant.EPOCH)
                                        .translate(cob)
                                        .files(),
                                List.of())
                        .entries())
                .containsKeys("a/B.class", "a/B$Next1.class", "a/B$Next2.class", "a/B.files/data");
    }

    @Test
    void aLooseTokStartsTheOneBesideIt() throws IOException {
        Files.write(folder.resolve("Two.TOK"), TokBuilder.logging("two", ""));
        Files.writeString(folder.resolve("two.bas"), "SYSLOG \"stale\"");
        assertThat(output(Files.write(folder.resolve("one.tok"), TokBuilder.logging("one", "two"))))
                .containsExactly("one", "two");
    }

    @Test
    void asksWhichOfSeveralProgramsStarts() throws IOException {
        Path cob = cob(Map.of("a.tok", TokBuilder.logging("a", ""), "b.tok", TokBuilder.logging("b", "")));
        assertThatThrownBy(() -> Bcl.compile(cob)).hasMessageContaining("a.tok, b.tok; name the first");
        assertThat(new CobArchives().programs(cob)).containsExactly(cob.resolve("a.tok"), cob.resolve("b.tok"));
        assertThat(output(cob.resolve("b.tok"))).containsExactly("b");
        assertThat(output(cob(Map.of("a.tok", TokBuilder.logging("a", ""), "app.tok", TokBuilder.logging("app", "")))))
                .containsExactly("app");
    }

    @Test
    void errorsNameTheArchiveTheFileAndTheLine() throws IOException {
        Path cob = cob(Map.of("a.tok", new TokBuilder("02 02 2B 12 07 11 02").bytes()));
        assertThatThrownBy(() -> output(cob)).hasMessageContaining("a.tok:3: error: division by zero");
        assertThatThrownBy(() -> Bcl.compile(cob.resolve("b.tok"))).hasMessageContaining("app.COB has no file b.tok");
        Files.write(cob, Arrays.copyOf(Files.readAllBytes(cob), 25));
        assertThatThrownBy(() -> Bcl.compile(cob)).hasMessageContaining("app.COB: the archive is truncated");
        assertThatThrownBy(() -> Bcl.compile(cob(Map.of()))).hasMessageContaining("holds no program");
    }
}
