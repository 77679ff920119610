package dev.bcl.stress.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The state folders that earlier versions wrote. They are never changed; a new format adds a set. */
class FixtureTest {
    private static final Path FIXTURES = Path.of("src/test/fixtures");

    @TempDir
    Path folder;

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> paths = Files.walk(FIXTURES, 2)) {
            return paths.filter(path -> FIXTURES.relativize(path).getNameCount() == 2)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void opensWithItsDataAndTakesMore(Path fixture) throws IOException {
        try (Stream<Path> paths = Files.walk(fixture)) {
            for (Path path : paths.toList()) {
                Files.copy(path, folder.resolve(fixture.getParent().relativize(path)));
            }
        }
        Kind kind = Stream.of(Kind.values())
                .filter(each -> fixture.endsWith(each.key()))
                .findFirst()
                .orElseThrow();
        Path files = Kind.initialFiles(folder.resolve("initial"));
        List<String> printed = new ArrayList<>();
        kind.count(files, folder, 2, printed::add);
        kind.count(files, folder, 1, printed::add);
        assertThat(printed).containsExactly("3", "4", "4");
    }

    @Test
    void thePresentFormatHasOneOfEachKind() throws IOException {
        Kind.SETUP.count(Kind.initialFiles(folder.resolve("initial")), folder, 2, line -> {});
        Path set = FIXTURES.resolve(
                Files.readString(folder.resolve("setup/format")).strip().replace(' ', '-'));
        assertThat(Kind.values())
                .allSatisfy(kind -> assertThat(set.resolve(kind.key())).isDirectory());
    }

    /** Adds what is missing to the set that the property names. */
    @Test
    @EnabledIfSystemProperty(named = "stress.fixture", matches = ".+")
    void write() throws IOException {
        Path set = FIXTURES.resolve(System.getProperty("stress.fixture"));
        for (Kind kind : Kind.values()) {
            if (Files.notExists(set.resolve(kind.key()))) {
                List<String> printed = new ArrayList<>();
                kind.count(Kind.initialFiles(folder), set, 4, printed::add);
                assertThat(printed).containsExactly("0", "1", "2", "3");
            }
        }
    }
}
