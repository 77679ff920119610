package dev.bcl.base.barix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CobTest {
    private static final String TWO_FILES = "CoB1" + "\1\2\0\27\0\0\0a" + "\3\3\0\31\0\0\0b/c" + "\0" + "hiyou";

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    @Test
    void writesAndReadsTheDirectoryThenTheData() {
        Map<String, byte[]> files = new TreeMap<>(Map.of("a", bytes("hi"), "b/c", bytes("you")));
        assertThat(Cob.write(files)).isEqualTo(bytes(TWO_FILES));
        assertThat(Cob.read(bytes(TWO_FILES))).containsExactlyEntriesOf(files);
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 4; length < TWO_FILES.length(); length++) {
            byte[] cut = Arrays.copyOf(bytes(TWO_FILES), length);
            assertThatThrownBy(() -> Cob.read(cut)).hasMessageContaining("truncated");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../", "..\\", "/ab", "c:x", "b/.", ".. ", "b\nc"})
    void refusesANameThatIsNotAPathBelowTheRoot(String name) {
        assertThatThrownBy(() -> Cob.read(bytes(TWO_FILES.replace("b/c", name))))
                .isInstanceOf(CobException.class)
                .hasMessageContaining("cannot name a file");
    }

    @Test
    void refusesClashesOverlapsAndLargeFiles() {
        assertThatThrownBy(() -> Cob.read(bytes(TWO_FILES.replace("b/c", "A/c"))))
                .hasMessageContaining("occurs twice");
        assertThatThrownBy(() -> Cob.read(bytes(TWO_FILES.replace('\31', '\5'))))
                .hasMessageContaining("overlaps");
        assertThatThrownBy(() -> Cob.write(Map.of("big", new byte[65536]))).hasMessageContaining("at most 65535");
    }

    @Test
    void onlyWebFilesGetAHeader() {
        byte[] page = WebFile.stored("Index.HTML", bytes("<p>"));
        assertThat(page).isEqualTo(bytes("HTTP/1.0 200\r\nContent-type: text/html\r\n\r\n<p>"));
        assertThat(WebFile.stored("index.html", page)).isEqualTo(page);
        assertThat(WebFile.storedType(page)).contains("text/html");
        assertThat(WebFile.body(page)).isEqualTo(bytes("<p>"));
        assertThat(WebFile.stored("main.bas", bytes("END"))).isEqualTo(bytes("END"));
    }
}
