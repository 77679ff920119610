package dev.bcl.frontend.bcl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.frontend.Fixtures;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreprocessorTest {
    private final Diagnostics diagnostics = new Diagnostics();
    private final Preprocessor preprocessor = new Preprocessor(diagnostics, Instant.EPOCH);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#define N 5~a=N+NN+n`              | a=5+NN+n
            a=N~#define N 5 ' five              | a=5
            `#define N 5~a$="N"`                | a$="5"
            `#define A 1~#define B A+A~x=B`     | x=1+1
            `#define SQ(#1) #1*#1~x=SQ(f(a,b))` | x=f(a,b)*f(a,b)
            `#define IN#1 IOSTATE(20#1)~x=IN3`  | x=IOSTATE(203)
            a$="_COMPILETIME_"                  | a$="1970/01/01 00:00:00"
            """)
    void macrosReplaceWholeWords(String source, String expanded) {
        assertThat(preprocessor.process(Fixtures.source(source)))
                .extracting(SourceLine::text)
                .containsExactly(expanded);
    }

    @Test
    void positionsAreThoseBeforeTheExpansion() {
        SourceLine line =
                preprocessor.process(Fixtures.source("#define N 12345~a=N+b")).get(0);
        assertThat(line.at(line.text().indexOf('4'))).hasToString("test.bas:2:3");
        assertThat(line.at(line.text().indexOf('b'))).hasToString("test.bas:2:5");
    }

    @Test
    void includesAreInsertedAndEachBadDirectiveIsReported(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("part.bas"), "b=2\n#include part.bas");
        Path main = Files.writeString(folder.resolve("main.bas"), "a=1\n#include \"part.bas\"\n#if\n#include x\nc=3");
        assertThat(preprocessor.process(SourceFiles.read(main, "main.bas")))
                .extracting(SourceLine::text)
                .containsExactly("a=1", "b=2", "c=3");
        assertThat(diagnostics.sorted())
                .extracting(Diagnostic::message)
                .containsExactly(
                        "part.bas includes itself",
                        "unknown directive #if; there are #define and #include",
                        "cannot find x beside main.bas or in a folder BCL there");
    }
}
