package dev.bcl.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public in {@code dev.bcl} and {@code dev.bcl.spi} is kept for good. A line of the list is never changed or removed. */
class PublicApiTest {
    private static final Path PROMISED = Path.of("src/test/public-api.txt");
    private static final Path SOURCES = Path.of("src/main/java");

    @Test
    void everyPromisedSignatureIsKept() throws Exception {
        assertThat(Files.readAllLines(PROMISED))
                .as("users may rely on each line of %s", PROMISED)
                .isSubsetOf(signatures());
    }

    @Test
    void nothingIsPublicByAccident() throws Exception {
        assertThat(signatures())
                .as("add to %s only what is to be kept for good", PROMISED)
                .isSubsetOf(Files.readAllLines(PROMISED));
    }

    @Test
    void noSignatureMentionsAnInternalType() throws Exception {
        assertThat(signatures())
                .flatMap(line -> List.of(line.split("[^\\w.]+", 0)))
                .filteredOn(name -> name.matches("[a-z].*\\..*"))
                .isNotEmpty()
                .allMatch(name -> name.matches("java\\..*|dev\\.bcl\\.(spi\\.)?[A-Z].*"));
    }

    private static SortedSet<String> signatures() throws IOException, ClassNotFoundException {
        SortedSet<String> lines = new TreeSet<>();
        for (String name : List.of("dev.bcl", "dev.bcl.spi")) {
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(SOURCES.resolve(name.replace('.', '/')), "*.java")) {
                for (Path file : files) {
                    if (!file.endsWith("package-info.java")) {
                        describe(
                                Class.forName(name + "."
                                        + file.getFileName().toString().replace(".java", "")),
                                lines);
                    }
                }
            }
        }
        return lines;
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        lines.add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> lines.add(type.getName() + " is a " + parent.getTypeName()));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                lines.add(field.toGenericString());
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> lines.add(member.toGenericString()
                        + (member instanceof Method method && method.getDefaultValue() != null
                                ? " default \"" + method.getDefaultValue() + "\""
                                : "")));
        for (Class<?> nested : type.getDeclaredClasses()) {
            describe(nested, lines);
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
