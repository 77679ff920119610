package dev.bcl.hal.io.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoTest {
    @TempDir
    Path folder;

    private Path old;
    private Path fresh;

    @BeforeEach
    void fill() throws IOException {
        try (FolderState state = FolderState.open(folder)) {
            state.files("usb", FileSources.empty()).replace("old", new byte[0]);
        }
        old = Files.writeString(folder.resolve("files/usb/old"), "abcdef");
        fresh = old.resolveSibling("fresh");
    }

    private void change(Undo.Change ending) throws IOException {
        new Undo(folder).guard(List.of(new Undo.Stretch(old, 4, 5), new Undo.Stretch(fresh, 0, 1)), false, () -> {
            Files.writeString(old, "abcd12345");
            Files.writeString(fresh, "x");
            ending.make();
        });
    }

    private void crash() {
        assertThatThrownBy(() -> change(() -> {
                    throw new IllegalStateException("killed");
                }))
                .hasMessage("killed");
    }

    @Test
    void aChangeThatWasCutShortIsTakenBackAtTheNextStart() {
        crash();
        FolderState.open(folder).close();
        assertThat(old).hasContent("abcdef");
        assertThat(fresh).doesNotExist();
        assertThat(folder.resolve(Undo.FILE)).doesNotExist();
    }

    @Test
    void aChangeThatFailsIsTakenBackAtOnce() {
        assertThatThrownBy(() -> change(() -> {
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(old).hasContent("abcdef");
        assertThat(fresh).doesNotExist();
    }

    @Test
    void aChangeThatHasReturnedStays() throws IOException {
        change(() -> {});
        FolderState.open(folder).close();
        assertThat(old).hasContent("abcd12345");
    }

    @Test
    void aNoteThatWasCutShortChangesNothing() throws IOException {
        crash();
        Path note = folder.resolve(Undo.FILE);
        Files.write(note, Arrays.copyOf(Files.readAllBytes(note), 45));
        FolderState.open(folder).close();
        assertThat(old).hasContent("abcd12345");
        assertThat(note).doesNotExist();
    }
}
