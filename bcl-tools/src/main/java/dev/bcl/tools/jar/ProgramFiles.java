package dev.bcl.tools.jar;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Bundle;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.state.FileSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The classes and resources of a program, with those of the programs that it starts. */
public final class ProgramFiles {

    private final SortedMap<String, byte[]> entries = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * Compiles a program that has no errors.
     *
     * @param files the files that the device starts with
     * @param defaults options for each run of it
     * @throws UsageException if the files cannot be read, or a program that it starts has errors
     */
    public ProgramFiles(Translation program, String className, FileSource files, List<Setting> defaults) {
        Map<String, String> successors =
                new TreeMap<>(Map.of(Application.successorKey(program.source().stem()), className));
        addProgram(program, className, className, successors);
        List<String> paths = addFiles(files, className);
        entries.put(
                Bundle.resource(className),
                new Bundle(
                                className,
                                program.target(),
                                successors,
                                paths,
                                defaults.stream()
                                        .filter(setting -> !setting.origin().implied()
                                                || program.target().has(setting.option()))
                                        .map(setting -> selfContained(setting, program.target()))
                                        .toList())
                        .format());
    }

    /** A file that belongs to the program, such as a tag list, goes into the setting itself. */
    private static Setting selfContained(Setting setting, TargetSpec target) {
        OptionSpec option = setting.option();
        return option.is(Trait.PROGRAM_FILE) && target.has(option)
                ? setting.withValue(target.instantiate().embed(option.key(), new RunOptions(List.of(setting))))
                : setting;
    }

    /** By their paths on a class path. */
    public SortedMap<String, byte[]> entries() {
        return entries;
    }

    public List<String> warnings() {
        return warnings;
    }

    private void addProgram(Translation program, String className, String mainClass, Map<String, String> successors) {
        program.classes(className).forEach((name, file) -> entries.put(name.replace('.', '/') + ".class", file));
        for (String name : program.program().orElseThrow().successors()) {
            String key = Application.successorKey(name);
            if (successors.containsKey(key)) {
                continue;
            }
            if (!program.hasSuccessor(key)) {
                warnings.add(
                        program.source().name() + ": warning: it starts '" + name + "', whose source is not beside it");
                continue;
            }
            String nextClass = mainClass + "$Next" + successors.size();
            successors.put(key, nextClass);
            addProgram(program.successor(key), nextClass, mainClass, successors);
        }
    }

    /** Takes the files as a device would see them, so that no link leads out of the folder. Hidden ones stay behind. */
    private List<String> addFiles(FileSource source, String className) {
        List<String> paths = new ArrayList<>();
        Deque<String> folders = new ArrayDeque<>(List.of(""));
        long total = 0;
        while (!folders.isEmpty()) {
            String folder = folders.remove();
            for (FileSource.Entry entry : source.list(folder)) {
                String path = folder.isEmpty() ? entry.name() : folder + "/" + entry.name();
                total += entry.size() + path.length();
                if (total > FileSources.MAX_BYTES) {
                    throw new UsageException("the device's files are larger than the limit of "
                            + (FileSources.MAX_BYTES >> 20) + " MiB");
                }
                if (entry.directory() && !entry.name().startsWith(".")) {
                    folders.add(path);
                } else if (!entry.name().startsWith(".")) {
                    entries.put(Bundle.fileResource(className, path), read(source, path, (int) entry.size()));
                    paths.add(path);
                }
            }
        }
        return paths;
    }

    private static byte[] read(FileSource source, String path, int size) {
        byte[] content = new byte[size];
        int filled = 0;
        int count = 1;
        while (filled < size && count > 0) {
            count = source.read(path, filled, content, filled, size - filled);
            filled += count;
        }
        return Arrays.copyOf(content, filled);
    }
}
