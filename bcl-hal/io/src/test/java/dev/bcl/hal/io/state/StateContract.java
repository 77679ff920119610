package dev.bcl.hal.io.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What state in memory and state in a folder must both do. */
abstract class StateContract {
    private final FileSource initial = FileSources.of(Map.of("Web/Index.html", bytes("hello"), "a.txt", bytes("A")));
    State state;
    FileTree flash;

    /** Opens the same state each time. */
    abstract State open();

    static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static String content(FileSource files, String path) {
        byte[] data = new byte[100];
        return new String(data, 0, files.read(path, 0, data, 0, data.length), ISO_8859_1);
    }

    static List<String> names(FileSource files, String directory) {
        return files.list(directory).stream().map(FileSource.Entry::name).toList();
    }

    @BeforeEach
    void powerOn() {
        state = open();
        flash = state.files("flash", initial);
    }

    @AfterEach
    void powerOff() {
        state.close();
    }

    void powerCycle() {
        powerOff();
        powerOn();
    }

    @Test
    void aRecordKeepsItsLastValue() {
        assertThat(state.read("setup")).isEmpty();
        state.write("setup", bytes("first"));
        byte[] second = bytes("2");
        state.write("setup", second);
        state.write("empty", new byte[0]);
        second[0] = 0;
        powerCycle();

        assertThat(state.read("setup").orElseThrow()).isEqualTo(bytes("2"));
        assertThat(state.read("empty").orElseThrow()).isEmpty();
    }

    @Test
    void anInitialFileIsCopiedAtItsFirstWriteAndKeepsItsName() {
        assertThat(flash.write("WEB/index.HTML", 4, bytes(".!!"), 1, 2)).isTrue();
        powerCycle();

        assertThat(content(flash, "/web/./x/../index.html")).isEqualTo("hell!!");
        assertThat(flash.find("web/index.html")).contains(new FileSource.Entry("Index.html", false, 6));
        assertThat(names(flash, "")).containsExactly("a.txt", "Web");
        assertThat(content(initial, "web/index.html")).isEqualTo("hello");
    }

    @Test
    void deletedAndRenamedInitialFilesStayGone() {
        assertThat(flash.delete("A.TXT")).isTrue();
        assertThat(flash.rename("web/index.html", "old/Page.html")).isTrue();
        powerCycle();

        assertThat(names(flash, "")).containsExactly("old", "Web");
        assertThat(names(flash, "web")).isEmpty();
        assertThat(content(flash, "a.txt")).isEmpty();
        assertThat(content(flash, "old/page.html")).isEqualTo("hello");
        assertThat(flash.delete("a.txt")).isFalse();
    }

    @Test
    void deletingAChangedFileDoesNotBringTheInitialOneBack() {
        flash.replace("a.txt", bytes("mine"));
        flash.delete("a.txt");
        assertThat(flash.find("a.txt")).isEmpty();

        flash.replace("A.txt", bytes("again"));
        powerCycle();

        assertThat(flash.find("a.txt")).contains(new FileSource.Entry("A.txt", false, 5));
        assertThat(state.files("usb", FileSources.empty()).list("")).isEmpty();
    }

    @Test
    void whatAPathDoesNotAllowChangesNothing() {
        assertThat(List.of(
                        flash.replace("web", bytes("x")),
                        flash.replace("a.txt/b", bytes("x")),
                        flash.replace("", bytes("x")),
                        flash.write("missing", 0, bytes("x"), 0, 1),
                        flash.write("web", 0, bytes("x"), 0, 1),
                        flash.write("a.txt", 2, bytes("x"), 0, 1),
                        flash.write("a.txt", -1, bytes("x"), 0, 1),
                        flash.delete("web"),
                        flash.rename("web", "other"),
                        flash.rename("missing", "other"),
                        flash.rename("a.txt", "WEB/index.html"),
                        flash.rename("a.txt", "a.txt/b")))
                .containsOnly(false);
        assertThat(state.files("flash", FileSources.empty()).list("")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", "..\\x", "C:/x", "a\0b", ".. /x", ".bcl-tmp"})
    void aPathThatCouldLeaveTheTreeIsRefused(String path) {
        assertThat(flash.replace(path, bytes("x"))).isFalse();
        assertThat(flash.rename("a.txt", path)).isFalse();
        assertThat(flash.find(path)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Caf\u00e9", "100%41", "con.txt", "dot."})
    void namesThatSomeHostsCannotStoreAreKept(String name) {
        flash.replace("log/" + name, bytes("x"));
        powerCycle();

        assertThat(names(flash, "log")).containsExactly(name);
        assertThat(content(flash, "LOG/" + name.toUpperCase(Locale.ROOT))).isEqualTo("x");
    }
}
