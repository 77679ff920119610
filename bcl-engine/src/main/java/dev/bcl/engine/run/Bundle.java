package dev.bcl.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.text.TabSeparated;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.engine.options.OptionLookup;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.ProgramClass;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a runnable jar says about its program, in a resource beside the program's class.
 *
 * @param successors the class of each program that it can start, by {@link Application#successorKey}
 * @param files the paths of the files that the device starts with
 * @param defaults options that were given when the jar was made
 */
public record Bundle(
        String mainClass,
        TargetSpec target,
        Map<String, String> successors,
        List<String> files,
        List<Setting> defaults) {
    /** The description of a program's class is beside it, and its files are in a folder there. */
    public static String resource(String mainClass) {
        return mainClass.replace('.', '/') + ".bundle";
    }

    /** The name of the compiled program behind a class that Java code uses. */
    public static String codeClass(String handle) {
        return handle + "$Code";
    }

    public static String fileResource(String mainClass, String path) {
        return mainClass.replace('.', '/') + ".files/" + path;
    }

    public byte[] format() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(target.row()));
        successors.forEach((key, className) -> rows.add(List.of("next", key, className)));
        files.forEach(path -> rows.add(List.of("file", path)));
        defaults.forEach(setting -> rows.add(List.of("option", setting.option().key(), setting.value())));
        return TabSeparated.format(rows).getBytes(UTF_8);
    }

    public static Bundle read(String mainClass, ClassLoader loader) {
        List<List<String>> rows = TabSeparated.parse(new String(bytes(resource(mainClass), loader), UTF_8));
        TargetSpec target = TargetSpec.parse(rows.get(0).toArray(new String[0]));
        Map<String, String> successors = new HashMap<>();
        List<String> files = new ArrayList<>();
        List<Setting> defaults = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            switch (row.get(0)) {
                case "next" -> successors.put(row.get(1), row.get(2));
                case "file" -> files.add(row.get(1));
                default ->
                    defaults.add(Setting.of(
                            new OptionLookup(target).named(row.get(1)).orElseThrow(), row.get(2)));
            }
        }
        return new Bundle(mainClass, target, successors, files, defaults);
    }

    public Application load(ClassLoader loader) {
        target.requireFamily();
        Map<String, byte[]> content = new HashMap<>();
        for (String path : files) {
            content.put(path, bytes(fileResource(mainClass, path), loader));
        }
        Application.Successors next = name -> {
            String className = successors.get(Application.successorKey(name));
            if (className == null) {
                throw new IllegalArgumentException("it was not packaged with this program");
            }
            return program(className, loader);
        };
        return new Application(
                program(mainClass, loader),
                target,
                loader,
                next,
                content.isEmpty() ? FileSources.empty() : FileSources.of(content));
    }

    private static ProgramClass program(String className, ClassLoader loader) {
        try {
            return new ProgramClass(Class.forName(className, true, loader).asSubclass(CompiledProgram.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the class " + className + " is missing", e);
        }
    }

    private static byte[] bytes(String resource, ClassLoader loader) {
        try (InputStream in = loader.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("the resource " + resource + " is missing");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
