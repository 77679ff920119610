package dev.bcl.tools.project;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.options.OptionLookup;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.state.FileSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What lies beside a program in a source folder: its pages and data, and its device's configuration. */
public final class ProgramFolder {

    private ProgramFolder() {}

    /** A program's pages and data: all in its folder and below that is no source, except in folders of other programs. */
    public static FileSource files(Path program) {
        Path folder = requireNonNull(program.toAbsolutePath().getParent());
        List<Path> all = ProjectLayout.walk(folder);
        List<Path> others = ProjectLayout.programsAmong(all).stream()
                .map(Path::getParent)
                .filter(parent -> !parent.equals(folder))
                .toList();
        Set<String> configFiles =
                config(program).map(Target.ProjectConfig::configFiles).orElse(Set.of());
        Map<String, byte[]> files = new TreeMap<>();
        long total = 0;
        for (Path file : all) {
            String name = folder.relativize(file).toString().replace('\\', '/');
            if (ProjectLayout.isSource(file)
                    || configFiles.contains(name.toLowerCase(Locale.ROOT))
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

    /** The options that the files beside a program stand for, such as a tag list. */
    public static List<Setting> settings(Path program) {
        return config(program).stream()
                .map(config -> Setting.of(
                        OptionLookup.ANY_TARGET.named(config.option()).orElseThrow(),
                        beside(program, config.file()).orElseThrow().toString()))
                .map(given -> new Setting(
                        given.option(), given.value(), given.origin().asImplied(), given.folder()))
                .toList();
    }

    /** The program's target is not known yet, so each one is asked. */
    private static Optional<Target.ProjectConfig> config(Path program) {
        return TargetIndex.available().stream()
                .flatMap(target ->
                        target.projectConfig(name -> beside(program, name).map(ProgramFolder::read)).stream())
                .findFirst();
    }

    private static Optional<Path> beside(Path program, String name) {
        return SourceFiles.sibling(program.toAbsolutePath(), name);
    }

    private static byte[] read(Path file) {
        try {
            return SourceFiles.bytes(file, file.toString(), FileSources.MAX_BYTES);
        } catch (SourceException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
