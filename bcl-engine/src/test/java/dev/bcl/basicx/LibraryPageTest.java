package dev.bcl.basicx;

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
