package dev.bcl.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.engine.device.Application;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.ProgramClass;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a runnable jar says about its program, in a file with a line for each fact and tabs between fields.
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
        StringBuilder text = new StringBuilder("target\t" + String.join("\t", target.row()) + "\n");
        successors.forEach((key, className) -> text.append("next\t" + escape(key) + "\t" + className + "\n"));
        files.forEach(path -> text.append("file\t" + escape(path) + "\n"));
        defaults.forEach(
                setting -> text.append("option\t" + setting.option().key() + "\t" + escape(setting.value()) + "\n"));
        return text.toString().getBytes(UTF_8);
    }

    public static Bundle read(String mainClass, ClassLoader loader) {
        String[] lines = new String(bytes(resource(mainClass), loader), UTF_8).split("\n", 0);
        String[] head = lines[0].split("\t", -1);
        Map<String, String> successors = new HashMap<>();
        List<String> files = new ArrayList<>();
        List<Setting> defaults = new ArrayList<>();
        for (int i = 1; i < lines.length; i++) {
            String[] fields = lines[i].split("\t", -1);
            switch (fields[0]) {
                case "next" -> successors.put(fields[1].translateEscapes(), fields[2]);
                case "file" -> files.add(fields[1].translateEscapes());
                default ->
                    defaults.add(Setting.of(Option.named(fields[1]).orElseThrow(), fields[2].translateEscapes()));
            }
        }
        return new Bundle(
                mainClass, TargetSpec.parse(Arrays.copyOfRange(head, 1, head.length)), successors, files, defaults);
    }

    public Application load(ClassLoader loader) {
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

    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n");
    }
}
