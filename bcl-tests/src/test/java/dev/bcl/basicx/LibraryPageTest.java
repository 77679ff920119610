package dev.bcl.basicx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.index.BuiltinIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryPageTest {
    @Test
    void listsEveryCallAsItIsDeclared() throws IOException {
        assertThat(Files.readAllLines(Path.of("../docs/basicx-library.md")).stream()
                        .filter(line -> line.startsWith("| `Sub ") || line.startsWith("| `Function ")))
                .containsExactlyInAnyOrderElementsOf(BuiltinIndex.of("basicx").stream()
                        .filter(builtin -> !builtin.name().startsWith("."))
                        .map(builtin -> "| `" + builtin.usage() + "` | " + builtin.summary() + " |")
                        .toList());
    }
}
