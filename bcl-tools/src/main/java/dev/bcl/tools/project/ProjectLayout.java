package dev.bcl.tools.project;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Dialects;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the programs in a source folder. */
public final class ProjectLayout {
    private static final Path MAIN = Path.of("src", "main", "bas");
    private static final Path TEST = Path.of("src", "test", "bas");

    private ProjectLayout() {}

    /** The programs in a folder and below it: the source files that no other includes or lists as a module. */
    public static List<Path> programs(Path root) {
        return programsAmong(walk(root));
    }

    /** Files that include each other stay programs, so that compiling them reports the circle. */
    static List<Path> programsAmong(List<Path> files) {
        List<Path> sources = files.stream().filter(ProjectLayout::isSource).toList();
        Map<Path, Set<Path>> parts = new HashMap<>();
        sources.forEach(source -> parts.put(whole(source), partsOf(source)));
        Set<Path> included = new HashSet<>();
        parts.forEach((source, own) -> own.stream()
                .filter(part -> !parts.getOrDefault(part, Set.of()).contains(source))
                .forEach(included::add));
        return sources.stream()
                .filter(source -> !included.contains(whole(source)))
                .toList();
    }

    private static Set<Path> partsOf(Path source) {
        try {
            SourceFile file = SourceFiles.read(source, source.toString());
            return Dialects.all().stream()
                    .filter(dialect -> dialect.extensions().contains(extension(source)) && dialect.evidence(file) > 0)
                    .flatMap(dialect -> dialect.parts(file).stream())
                    .flatMap(part -> part.path().stream())
                    .map(ProjectLayout::whole)
                    .collect(Collectors.toSet());
        } catch (SourceException e) {
            // Compiling the file reports what is wrong with it.
            return Set.of();
        }
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** A path as it is, or if that is missing under {@code src/test/bas}, the same relative path or the same name under {@code src/main/bas}. */
    public static Path program(Path named) {
        Path absolute = whole(named);
        Optional<Path> tests = Files.exists(named) ? Optional.empty() : ancestor(absolute, TEST);
        if (tests.isEmpty()) {
            return named;
        }
        Path main = tests.get().resolve("../../..").resolve(MAIN).normalize();
        Path here = Path.of("").toAbsolutePath();
        return inSources(main, tests.get().relativize(absolute))
                .map(found -> found.startsWith(here) ? here.relativize(found) : found)
                .orElse(named);
    }

    /** The file at a relative path in a source folder, or else the only program there whose name it ends in. */
    public static Optional<Path> inSources(Path root, Path relative) {
        if (Files.exists(root.resolve(relative))) {
            return Optional.of(root.resolve(relative));
        }
        List<Path> alike = programs(root).stream()
                .filter(program -> program.endsWith(relative.getFileName()))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    public static boolean isInProject(Path program) {
        return ancestor(whole(program), MAIN).isPresent();
    }

    /** Whether a relative path has a name that starts with a dot. */
    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    private static Optional<Path> ancestor(Path path, Path ending) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(folder -> folder.endsWith(ending))
                .findFirst();
    }

    static boolean isSource(Path file) {
        return Dialects.all().stream().anyMatch(dialect -> dialect.extensions().contains(extension(file)));
    }

    private static String extension(Path file) {
        String name = file.getFileName().toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The files in a folder and below it, by name, without hidden ones. */
    public static List<Path> walk(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> Files.isRegularFile(file) && !isHidden(root.relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new UsageException("cannot search " + root + ": " + e.getMessage());
        }
    }
}
