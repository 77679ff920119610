package dev.bcl.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps the generated parts of the docs true. With {@code -Dwrite.docs=true} a test writes its page instead of failing. */
public final class Pages {
    public static final Path FOLDER = Path.of("../docs");

    private Pages() {}

    /** Requires that a page ends in a text, from where that text's first line stands. */
    public static void requireEnding(String name, String ending) throws IOException {
        Path file = FOLDER.resolve(name);
        String page = Files.readString(file).replace("\r\n", "\n");
        String made = page.substring(0, page.indexOf(ending.substring(0, ending.indexOf('\n') + 1))) + ending;
        if (Boolean.getBoolean("write.docs")) {
            Files.writeString(file, made);
            page = made;
        }
        assertThat(page)
                .as("run this test with -Dwrite.docs=true to bring %s up to date", name)
                .isEqualTo(made);
    }
}
