package dev.bcl.engine.project;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.compile.Dialects;
import dev.bcl.engine.options.Option;
import dev.bcl.engine.options.Setting;
import dev.bcl.engine.options.UsageException;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.hal.state.FileSources;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.text.Encodings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds programs and their files in a source folder. */
public final class ProjectLayout {
    private static final Path MAIN = Path.of("src", "main", "bas");
    private static final Path TEST = Path.of("src", "test", "bas");
    private static final Pattern INCLUDE = Pattern.compile("(?i)^\\s*#include\\s+[\"<]?([^\\s\">']+)");
    private static final Pattern FLEXY_SECTION = Pattern.compile("(?im)^:(System|TagList|UserList)\\s*$");
    private static final int MOST_BYTES = 256 << 20;

    private ProjectLayout() {}

    /** The programs in a folder and below it: the source files that no other includes or lists as a module. */
    public static List<Path> programs(Path root) {
        List<Path> sources = walk(root).stream().filter(ProjectLayout::isSource).toList();
        Set<Path> parts = new HashSet<>();
        for (Path source : sources) {
            parts.addAll(partsOf(source));
        }
        return sources.stream()
                .filter(source -> !parts.contains(source.toAbsolutePath().normalize()))
                .toList();
    }

    private static List<Path> partsOf(Path source) {
        List<Path> parts = new ArrayList<>();
        try {
            SourceFile file = SourceFiles.read(source, source.toString());
            for (String line : file.lines()) {
                Matcher include = INCLUDE.matcher(line);
                String name = extension(source).equals("bxp") ? line.strip() : include.find() ? include.group(1) : "";
                if (!name.isEmpty()) {
                    SourceFiles.beside(file, name)
                            .or(() -> SourceFiles.beside(file, "BCL/" + name))
                            .flatMap(SourceFile::path)
                            .map(Path::normalize)
                            .ifPresent(parts::add);
                }
            }
        } catch (SourceException e) {
            // Compiling the file reports what is wrong with it.
        }
        parts.remove(source.toAbsolutePath().normalize());
        return parts;
    }

    /** A program's pages and data: all in its folder and below that is no source, except in folders of other programs. */
    public static FileSource files(Path program) {
        Path folder = program.toAbsolutePath().getParent();
        List<Path> others = programs(requireNonNull(folder)).stream()
                .map(Path::getParent)
                .filter(parent -> !parent.equals(folder))
                .toList();
        List<String> setup = settings(program).isEmpty()
                ? List.of()
                : List.of("config.txt", "comcfg.txt", "var_lst.txt", "var_lst.csv");
        Map<String, byte[]> files = new TreeMap<>();
        long total = 0;
        for (Path file : walk(folder)) {
            if (!isSource(file)
                    && !setup.contains(folder.relativize(file).toString().toLowerCase(Locale.ROOT))
                    && others.stream().noneMatch(file::startsWith)) {
                try {
                    total += Files.size(file);
                    if (total > MOST_BYTES) {
                        throw new UsageException("the files beside " + program + " are larger than the limit of "
                                + (MOST_BYTES >> 20) + " MiB");
                    }
                    files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                } catch (IOException e) {
                    throw new UsageException("cannot read " + file + ": " + e.getMessage());
                }
            }
        }
        return FileSources.of(files);
    }

    /** The options that the files beside a program stand for: a Flexy's configuration, or else its tag list. */
    public static List<Setting> settings(Path program) {
        Path folder = requireNonNull(program.toAbsolutePath().getParent());
        List<Path> beside = walk(folder).stream()
                .filter(file -> folder.equals(file.getParent()))
                .toList();
        return Stream.of("config.txt", "var_lst.txt", "var_lst.csv")
                .flatMap(name -> beside.stream()
                        .filter(file -> file.getFileName().toString().equalsIgnoreCase(name)))
                .filter(file ->
                        !file.getFileName().toString().equalsIgnoreCase("config.txt") || isFlexyConfiguration(file))
                .limit(1)
                .map(file -> Setting.of(Option.TAGS, file.toString()))
                .toList();
    }

    /** Any other program may have a file of this name too. */
    private static boolean isFlexyConfiguration(Path file) {
        try {
            return FLEXY_SECTION
                    .matcher(Encodings.decode(Files.readAllBytes(file)))
                    .find();
        } catch (IOException e) {
            throw new UsageException("cannot read " + file + ": " + e.getMessage());
        }
    }

    /** A path as it is, or if that is missing under {@code src/test/bas}, its like or its name under {@code src/main/bas}. */
    public static Path program(Path named) {
        Path absolute = named.toAbsolutePath().normalize();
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
        return ancestor(program.toAbsolutePath().normalize(), MAIN).isPresent();
    }

    /** Whether a relative path has a name that starts with a dot. */
    public static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    private static Optional<Path> ancestor(Path path, Path ending) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(folder -> folder.endsWith(ending))
                .findFirst();
    }

    private static boolean isSource(Path file) {
        return Dialects.all().stream().anyMatch(dialect -> dialect.extensions().contains(extension(file)));
    }

    private static String extension(Path file) {
        String name = file.getFileName().toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static List<Path> walk(Path root) {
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
