package dev.bcl.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
    @TempDir
    Path folder;

    private SourceFile read(String text, String charset) throws IOException {
        return SourceFiles.read(Files.writeString(folder.resolve("a.bas"), text, Charset.forName(charset)), "a.bas");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, false", "UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void eachEncodingGivesTheSameText(String charset, boolean byteOrderMark) throws IOException {
        assertThat(read((byteOrderMark ? "\uFEFF" : "") + "é€", charset).lines())
                .containsExactly("é€");
    }

    @Test
    void linesEndInAnyWayAndTheFileAtCtrlZ() throws IOException {
        assertThat(read("a\r\nb\nc\r\rd", "UTF-8").lines()).containsExactly("a", "b", "c", "", "d");
        assertThat(read("a\r\n\032\0rest", "UTF-8").lines()).containsExactly("a");
    }

    @Test
    void whatIsNotTextIsRefusedByName() {
        assertThatThrownBy(() -> read("a=1", "UTF-16LE")).hasMessageStartingWith("a.bas:1: has a zero byte");
        assertThatThrownBy(() -> SourceFiles.read(folder.resolve("b"), "b")).hasMessage("b: no such file");
        assertThatThrownBy(() -> SourceFiles.read(folder, "c")).hasMessageStartingWith("c is a folder");
    }

    @Test
    void aNamedFileIsFoundInAnyCaseOrByItsLastPart() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("Lib")).resolve("B.bas"), "b");
        SourceFile main = read("a", "UTF-8");
        assertThat(SourceFiles.beside(main, "lib\\b.BAS").orElseThrow().lines()).containsExactly("b");
        assertThat(SourceFiles.namedAt(main.start(), "C:\\old\\A.bas", "module").lines())
                .containsExactly("a");
        assertThatThrownBy(() -> SourceFiles.namedAt(main.start(), "b.bas", "module"))
                .hasMessageStartingWith("the module b.bas is missing");
    }
}
