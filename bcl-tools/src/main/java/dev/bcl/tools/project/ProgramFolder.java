package dev.bcl.tools.project;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Encodings;
import dev.bcl.engine.options.OptionLookup;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.state.FileSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What lies beside a program in a source folder: its pages and data, and a Flexy's configuration. */
public final class ProgramFolder {
    private static final String CONFIG = "config.txt";

    /** In order of preference. */
    private static final List<String> TAG_FILES = List.of(CONFIG, "var_lst.txt", "var_lst.csv");

    private static final String COM_CONFIG = "comcfg.txt";
    private static final Pattern FLEXY_SECTION = Pattern.compile("(?im)^:(System|TagList|UserList)\\s*$");

    private ProgramFolder() {}

    /** A program's pages and data: all in its folder and below that is no source, except in folders of other programs. */
    public static FileSource files(Path program) {
        Path folder = requireNonNull(program.toAbsolutePath().getParent());
        List<Path> all = ProjectLayout.walk(folder);
        List<Path> others = ProjectLayout.programsAmong(all).stream()
                .map(Path::getParent)
                .filter(parent -> !parent.equals(folder))
                .toList();
        boolean flexy = tagFile(program).isPresent();
        Map<String, byte[]> files = new TreeMap<>();
        long total = 0;
        for (Path file : all) {
            String name = folder.relativize(file).toString().replace('\\', '/');
            if (ProjectLayout.isSource(file)
                    || (flexy && isSetup(name))
                    || others.stream().anyMatch(file::startsWith)) {
                continue;
            }
            total += file.toFile().length();
            if (total > FileSources.MAX_BYTES) {
                throw new UsageException("the files beside " + program + " are larger than the limit of "
                        + (FileSources.MAX_BYTES >> 20) + " MiB");
            }
            files.put(name, read(file));
        }
        try {
            return FileSources.of(files);
        } catch (IllegalArgumentException e) {
            throw new UsageException("cannot use the files beside " + program + ": " + e.getMessage());
        }
    }

    private static boolean isSetup(String name) {
        return TAG_FILES.contains(name.toLowerCase(Locale.ROOT)) || name.equalsIgnoreCase(COM_CONFIG);
    }

    /** The options that the files beside a program stand for: a Flexy's configuration, or else its tag list. */
    public static List<Setting> settings(Path program) {
        return tagFile(program).stream()
                .map(file -> Setting.of(OptionLookup.ANY_TARGET.named("tags").orElseThrow(), file.toString()))
                .map(tags ->
                        new Setting(tags.option(), tags.value(), tags.origin().asImplied(), tags.folder()))
                .toList();
    }

    /** Any other program may have a config.txt too, so that one counts by its content. */
    private static Optional<Path> tagFile(Path program) {
        for (String name : TAG_FILES) {
            Optional<Path> file = SourceFiles.sibling(program.toAbsolutePath(), name);
            if (file.isPresent()
                    && (!name.equals(CONFIG)
                            || FLEXY_SECTION
                                    .matcher(Encodings.decode(read(file.get())))
                                    .find())) {
                return file;
            }
        }
        return Optional.empty();
    }

    private static byte[] read(Path file) {
        try {
            return SourceFiles.bytes(file, file.toString(), FileSources.MAX_BYTES);
        } catch (SourceException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
