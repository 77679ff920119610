package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.barix.files.UsbDisk;
import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.state.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @Test
    void aFlashFileIsReadByLinesAndPositions() {
        TestDevice b =
                TestDevice.barionet().file("list.txt", "one\r\ntwo\r\nend").build();
        b.run(() -> {
            b.handles.open("F_R:LIST.TXT", 1);
            assertThat(List.of(b.handles.mediaType(1), b.handles.size(1))).containsExactly(9, 13);
            assertThat(b.read(1, 0)).isEqualTo("3:one");
            assertThat(b.handles.position(1)).isEqualTo(5);
            assertThat(List.of(b.read(1, 0), b.read(1, 0), b.read(1, 0), b.read(1)))
                    .containsExactly("3:two", "3:end", "-1:end", "-1:");
            b.handles.seek(1, 6);
            assertThat(b.read(1, 100)).isEqualTo("7:wo\r\nend");
            b.handles.seek(1, -5);
            assertThat(b.read(1, 0, "tw")).isEqualTo("1:o");
            assertThat(b.read(1, 0, "absent")).isEqualTo("0:o");
            assertThat(b.millis()).isZero();
            assertThat(b.errorOf(() -> b.transfers.write(1, "x"))).isEqualTo(33);
        });
    }

    @Test
    void aReservedFlashFileKeepsItsTextButCannotGrow() {
        State state = new MemoryState();
        TestDevice b = TestDevice.barionet()
                .state(state)
                .file("log.txt", "<*>\r\n........")
                .build();
        b.run(() -> {
            b.handles.open("F_W:log.txt", 1);
            assertThat(List.of(b.handles.mediaType(1), b.handles.size(1))).containsExactly(10, 0);
            b.transfers.write(1, "abc");
            b.handles.seek(1, 0);
            b.transfers.write(1, "A");
        });
        TestDevice next = TestDevice.barionet()
                .state(state)
                .file("log.txt", "<*>\r\n........")
                .build();
        next.run(() -> {
            next.handles.open("F_A:log.txt", 1);
            assertThat(List.of(next.handles.mediaType(1), next.handles.position(1)))
                    .containsExactly(11, 3);
            next.transfers.write(1, "defghijk");
            assertThat(next.handles.lastLength(1)).isEqualTo(5);
            next.handles.open("F_R:log.txt", 2);
            assertThat(next.read(2)).isEqualTo("8:Abcdefgh");
        });
        assertThat(next.reported()).contains("cannot grow");
    }

    @Test
    void whatCannotBeOpenedSaysWhy() {
        TestDevice b = TestDevice.barionet().file("page.html", "<html>").build();
        b.run(() -> List.of("F_R:none.txt", "F_R:../page.html", "F_W:page.html", "C_R:usb:///page.html")
                .forEach(name -> b.handles.open(name, 1)));
        assertThat(b.handles.mediaType(1)).isZero();
        assertThat(b.reported()).contains("--files", "read-only", "barionet has no USB disk");
        TestDevice audio = TestDevice.audio().file("log.txt", "<*>\r\n..").build();
        audio.run(() -> audio.handles.open("F_W:log.txt", 1));
        assertThat(audio.reported()).contains("audio has no flash that a program can write");
    }

    @Test
    void usbFilesAreWrittenAppendedAndTruncated() {
        TestDevice b = TestDevice.audio().file("a.txt", "old").build();
        b.run(() -> {
            b.handles.open("C_A:usb:///a.txt", 1);
            b.transfers.write(1, "er");
            b.handles.open("C_R:usb:///a.txt", 2);
            assertThat(b.read(2)).isEqualTo("5:older");
            b.handles.open("C_W:usb:///a.txt", 3);
            b.transfers.write(3, "n", 2);
            b.handles.open("C_A:usb:///logs/new.txt", 4);
            assertThat(List.of(1, 2, 3, 4)).map(b.handles::mediaType).containsExactly(18, 3, 4, 18);
            assertThat(b.handles.size(3)).isEqualTo(2);
            b.handles.open("F_R:a.txt", 5);
            assertThat(b.read(5)).isEqualTo("3:old");
            b.handles.open("C_W:usb:///../outside.txt", 6);
            assertThat(b.handles.mediaType(6)).isZero();
            assertThat(b.errorOf(() -> b.handles.open("C_R://host/share/a.txt", 6)))
                    .isEqualTo(33);
        });
    }

    @Test
    void aUsbDirectoryListsShortNamesThatOpenTheirFiles() {
        TestDevice b = TestDevice.audio()
                .file("My Music/long name 1.mpeg", "1")
                .file("My Music/long name 2.mpeg", "2")
                .file("My Music/sub/x", "")
                .build();
        b.run(() -> {
            b.handles.open("C_R:usb:///My Music", 1);
            assertThat(b.handles.size(1)).isEqualTo(5);
            List<String> listing = new ArrayList<>();
            while (!b.read(1).startsWith("-1")) {
                listing.add(b.text.text() + " " + b.text.bytes()[13]);
            }
            assertThat(listing).containsExactly(". 2", ".. 2", "LONGNA~1.MPE 1", "LONGNA~2.MPE 1", "SUB 2");
            b.handles.seek(1, 3);
            assertThat(b.read(1)).isEqualTo("15:LONGNA~2.MPE");
            assertThat(b.handles.position(1)).isEqualTo(4);
            b.handles.open("C_R:usb:///mymusi~1/" + b.text.text(), 2);
            assertThat(b.read(2)).isEqualTo("1:2");
        });
    }

    @Test
    void onlyClosedFilesAreRenamedAndDeleted() {
        TestDevice b =
                TestDevice.audio().file("dir/a.txt", "A").file("dir/b.txt", "B").build();
        UsbDisk disk = b.library(UsbDisk.class);
        b.run(() -> {
            disk.rename("usb:///dir/a.txt", "b.txt");
            disk.rename("usb:///dir/a.txt", "c");
            assertThat(b.errorOf(() -> disk.rename("usb:///dir/c", "other/c"))).isEqualTo(33);
            b.handles.open("C_R:usb:///dir/c", 1);
            disk.delete("usb:///DIR/C");
            assertThat(b.read(1)).isEqualTo("1:A");
            b.handles.close(1);
            disk.delete("usb:///dir/c");
            disk.delete("usb:///dir/none");
            b.handles.open("C_R:usb:///dir", 1);
            assertThat(b.handles.size(1)).isEqualTo(3);
        });
        assertThat(b.reported()).contains("is in use", "is open; CLOSE it first", "no file \"dir/none\"");
    }

    @Test
    void the2004EditionReachesShares(@TempDir Path share) throws IOException {
        Files.writeString(Files.createDirectory(share.resolve("data")).resolve("a.txt"), "hello");
        TestDevice b =
                TestDevice.barionet().of2004().share("server/docs", share).build();
        b.run(() -> {
            b.handles.open("C_R://Server/Docs/data/a.txt@me:secret", 1);
            assertThat(b.read(1) + b.read(1)).isEqualTo("5:hello-1:");
            b.handles.open("C_W://server/docs/data/b.txt", 2);
            b.transfers.write(2, "new", 0);
            b.text.set("C_D://server/docs/data");
            b.handles.open(b.text, 3);
            assertThat(b.text.text()).isEqualTo("a.txt");
            assertThat(b.handles.size(3)).isEqualTo(-1);
            assertThat(b.read(3) + b.read(3)).isEqualTo("5:b.txt-1:");
            b.handles.open("C_R://other/docs/a.txt@me:secret", 4);
        });
        assertThat(share.resolve("data/b.txt")).hasContent("new");
        assertThat(b.reported()).contains("other/docs").doesNotContain("secret");
    }
}
