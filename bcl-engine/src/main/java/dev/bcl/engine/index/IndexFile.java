package dev.bcl.engine.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.text.TabSeparated;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An index file: a row for each line, with tabs between fields. */
final class IndexFile {

    private IndexFile() {}

    static List<String[]> read(String resource) {
        List<String[]> rows = new ArrayList<>();
        for (String line : lines(resource)) {
            rows.add(fields(line));
        }
        return rows;
    }

    static String[] fields(String line) {
        return TabSeparated.parse(line).get(0).toArray(new String[0]);
    }

    static String[] lines(String resource) {
        try (InputStream in = open(resource)) {
            if (in == null) {
                throw new IllegalStateException(resource + " is missing; build with Maven, which writes it");
            }
            return new String(in.readAllBytes(), UTF_8).split("\n", 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JDK's own loader would search the whole JDK first, which its module does not. */
    private static @Nullable InputStream open(String resource) throws IOException {
        ClassLoader loader = IndexFile.class.getClassLoader();
        return loader.equals(ClassLoader.getSystemClassLoader())
                ? IndexFile.class.getModule().getResourceAsStream(resource)
                : loader.getResourceAsStream(resource);
    }

    static void write(Path file, List<String[]> rows) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, TabSeparated.format(rows.stream().map(List::of).toList()));
    }

    /** A field that holds several words. */
    static List<String> words(String field) {
        return field.isEmpty() ? List.of() : List.of(field.split(" ", 0));
    }
}
