package dev.bcl.hal.io.state;

import static dev.bcl.hal.io.state.StateContract.bytes;
import static dev.bcl.hal.io.state.StateContract.content;
import static dev.bcl.hal.io.state.StateContract.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.StateException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileSourcesTest {
    @TempDir
    Path temp;

    private Path root;

    @BeforeEach
    void makeFiles() throws IOException {
        root = temp.resolve("root");
        Files.createDirectories(root.resolve("Data"));
        Files.writeString(root.resolve("Data/Log.TXT"), "log");
        Files.writeString(temp.resolve("secret"), "secret");
    }

    @Test
    void aFolderMatchesInAnyCaseAndCannotBeWritten() {
        FileSource files = FileSources.folder(root);

        assertThat(files.find("data/log.txt")).contains(new FileSource.Entry("Log.TXT", false, 3));
        assertThat(content(files, "/DATA/log.txt")).isEqualTo("log");
        assertThat(files.read("data/log.txt", Long.MAX_VALUE, new byte[1], 0, 1))
                .isZero();
        assertThat(files.find("../secret")).isEmpty();
        assertThat(files.find(temp.resolve("secret").toString())).isEmpty();
        assertThat(files).isNotInstanceOf(FileTree.class);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksWorkOnlyWithinTheRoot() throws IOException {
        Files.createSymbolicLink(root.resolve("inside"), root.resolve("Data"));
        Files.createSymbolicLink(root.resolve("up"), temp);
        Files.createSymbolicLink(root.resolve("leak"), temp.resolve("secret"));
        Files.createSymbolicLink(root.resolve("dangling"), temp.resolve("new"));
        FileTree files = FileSources.writableFolder(root);

        assertThat(names(files, "")).containsExactly("Data", "inside");
        assertThat(content(files, "inside/log.txt")).isEqualTo("log");
        assertThat(content(files, "leak") + content(files, "up/secret")).isEmpty();
        assertThat(List.of(
                        files.replace("up/new", bytes("x")),
                        files.replace("dangling", bytes("x")),
                        files.write("leak", 0, bytes("x"), 0, 1),
                        files.rename("data/log.txt", "up/new"),
                        files.delete("up/secret")))
                .containsOnly(false);
    }

    @Test
    void aShareIsChangedInPlace() {
        FileTree share = FileSources.writableFolder(root);

        share.write("data/log.txt", 2, bytes("op"), 0, 2);
        share.rename("data/log.txt", "DATA/old/1.txt");
        share.replace("data/New.txt", bytes("new"));

        assertThat(root.resolve("Data/old/1.txt")).hasContent("loop");
        assertThat(root.resolve("Data").toFile().list()).containsExactlyInAnyOrder("old", "New.txt");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> FileSources.folder(temp.resolve("gone")))
                .isInstanceOf(StateException.class)
                .hasMessageContaining(temp.resolve("gone").toString());
    }
}
