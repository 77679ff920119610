package dev.bcl.barix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.base.barix.Cob;
import dev.bcl.frontend.bcl.archives.Packing;
import dev.bcl.frontend.bcl.archives.Unpacking;
import dev.bcl.frontend.source.Archive;
import dev.bcl.tools.project.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PackingTest {
    private static final byte[] OWN_HEADER = "HTTP/1.0 302\r\nLocation: /\r\n\r\n".getBytes(UTF_8);

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    private Path write(String name, byte[] content) {
        new Destination(false).write(folder.resolve(name), content);
        return folder.resolve(name);
    }

    private byte[] pack(String name) {
        return Packing.pack(folder.resolve(name), folder.resolve(name + "/self.cob"), notices::add);
    }

    @Test
    void unpackingAndPackingAgainGivesTheSameBytes() {
        write("in/Zone/page.html", "<p>".getBytes(UTF_8));
        write("in/moved.html", OWN_HEADER);
        write("in/.hidden", new byte[1]);
        write("in/self.cob", new byte[1]);
        byte[] cob = pack("in");
        Archive archive = new Archive("in.cob", Cob.read(cob));
        assertThat(Unpacking.list(archive)).containsExactly("     0  moved.html", "     3  Zone/page.html  text/html");
        new Destination(false).writeAll(folder.resolve("out"), Unpacking.files(archive, notices::add));
        assertThat(folder.resolve("out/Zone/page.html")).hasContent("<p>");
        assertThat(pack("out")).isEqualTo(cob);
    }

    @Test
    void aTokWithoutSourceGetsOne() {
        Archive archive = new Archive("a.cob", Map.of("a.tok", TokBuilder.logging("hi", ""), "bad.tok", new byte[3]));
        Map<String, byte[]> files = Unpacking.files(archive, notices::add);
        assertThat(files).containsOnlyKeys("a.tok", "a.bas", "bad.tok");
        assertThat(files.get("a.bas")).asString(UTF_8).isEqualTo("  SYSLOG \"hi\"\n");
        assertThat(notices).anyMatch(notice -> notice.contains("a.cob/bad.tok: not a TOK file"));
    }

    @Test
    void warnsOfAnEditThatTheTokLacks() throws IOException {
        write("in/a.bas", new byte[0]);
        Files.setLastModifiedTime(write("in/a.tok", new byte[0]), FileTime.fromMillis(0));
        pack("in");
        assertThat(notices).singleElement().asString().contains("a.bas is newer than");
    }

    @Test
    void writesNothingIfAFileIsInTheWay() {
        Path mine = write("b", new byte[] {1});
        Map<String, byte[]> files = new TreeMap<>(Map.of("a", new byte[0], "b", new byte[] {2}));
        assertThatThrownBy(() -> new Destination(false).writeAll(folder, files)).hasMessageContaining("--force");
        assertThat(folder.resolve("a")).doesNotExist();
        new Destination(true).writeAll(folder, files);
        assertThat(mine).hasBinaryContent(new byte[] {2});
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsNoLink() throws IOException {
        Path outside = write("outside/file", new byte[] {1});
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.createSymbolicLink(out.resolve("folder"), folder.resolve("outside"));
        Files.createSymbolicLink(out.resolve("file"), outside);
        assertThatThrownBy(() -> pack("out")).hasMessageContaining("is a link");
        assertThatThrownBy(() -> new Destination(true).writeAll(out, Map.of("folder/file", new byte[0])))
                .hasMessageContaining("is a link");
        new Destination(true).writeAll(out, Map.of("file", new byte[0]));
        assertThat(outside).hasBinaryContent(new byte[] {1});
    }
}
