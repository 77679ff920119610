package dev.bcl.tools.jar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The classes that a jar needs to start, as one entry for {@link StartLoader}, with their lambdas made into classes.
 *
 * <p>The entry has the number of classes to load ahead, and then a name and a class file for each class, those first.
 * Names and files follow their lengths, and every number has four bytes. The file of a class of the JDK is empty.
 */
final class StartPack {
    private static final String OURS = "dev.bcl.";

    private StartPack() {}

    /** Where {@link Rehearsal} leaves the list of a dialect's classes, in the order in which a start loads them. */
    static String list(String dialect) {
        return "META-INF/bcl/start/" + dialect + ".txt";
    }

    /** A dialect's list. There is none before the build has packaged the engine, and a jar then only starts slower. */
    static List<String> rehearsed(String dialect) throws IOException {
        try (InputStream in = StartPack.class.getClassLoader().getResourceAsStream(list(dialect))) {
            return in == null
                    ? List.of()
                    : new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private static boolean isOurs(String className) {
        return className.startsWith(OURS);
    }

    /** Packs those of some classes that are among the entries of a jar, to be loaded ahead in their order. */
    static byte[] of(List<String> classNames, Map<String, byte[]> entries) throws IOException {
        return pack(classNames, classNames, entries);
    }

    /** Packs all of the product's classes in a jar, and has none loaded ahead. */
    static byte[] ofAll(Map<String, byte[]> entries) throws IOException {
        List<String> classNames = entries.keySet().stream()
                .filter(path -> path.endsWith(".class"))
                .map(path -> path.replace(".class", "").replace('/', '.'))
                .toList();
        return pack(classNames, List.of(), entries);
    }

    private static byte[] pack(List<String> classNames, List<String> order, Map<String, byte[]> entries)
            throws IOException {
        Lambdas lambdas = new Lambdas(name -> requireNonNull(entries.get(name + ".class"), name));
        for (String name : classNames) {
            String path = name.replace('.', '/');
            if (isOurs(name) && entries.containsKey(path + ".class")) {
                lambdas.add(path);
            }
        }
        SortedMap<String, byte[]> files = new TreeMap<>();
        lambdas.classes().forEach((path, file) -> files.put(path.replace('/', '.'), file));
        List<String> ahead = order.stream()
                .filter(name -> !isOurs(name) || files.containsKey(name))
                .toList();
        ByteArrayOutputStream pack = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(pack);
        out.writeInt(ahead.size());
        for (String name : ahead) {
            write(out, name, files.getOrDefault(name, new byte[0]));
            files.remove(name);
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(out, file.getKey(), file.getValue());
        }
        return pack.toByteArray();
    }

    private static void write(DataOutputStream out, String name, byte[] file) throws IOException {
        out.writeInt(name.length());
        out.write(name.getBytes(ISO_8859_1));
        out.writeInt(file.length);
        out.write(file);
    }
}
