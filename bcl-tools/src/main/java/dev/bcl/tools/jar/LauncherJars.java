package dev.bcl.tools.jar;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;

/**
 * Run by {@code ./bcl} after a build: writes two jars that start faster than the command line's own, and go before it.
 *
 * <p>{@code classes.jar} has the product's classes with plain classes for their lambdas. {@code start.jar} has only the
 * manifest and the indexes, and is the one jar that the JVM opens while its classes come from an archive.
 */
public final class LauncherJars {
    private static final String CLASSES = "classes.jar";

    private LauncherJars() {}

    /** Takes the command line's jar, and writes beside it. */
    public static void main(String[] args) throws IOException {
        Path whole = Path.of(args[0]);
        Map<String, byte[]> classes = new TreeMap<>();
        SortedMap<String, byte[]> indexes = new TreeMap<>();
        Manifest manifest;
        try (JarFile jar = new JarFile(whole.toFile())) {
            manifest = jar.getManifest();
            for (JarEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.startsWith("dev/bcl/") && path.endsWith(".class")) {
                    classes.put(path.replace(".class", ""), read(jar, entry));
                } else if (path.startsWith("META-INF/bcl/") && path.endsWith(".tsv")) {
                    indexes.put(path, read(jar, entry));
                }
            }
        }
        Lambdas lambdas = new Lambdas(name -> requireNonNull(classes.get(name), name));
        classes.keySet().forEach(lambdas::add);
        SortedMap<String, byte[]> rewritten = new TreeMap<>();
        lambdas.classes().forEach((name, file) -> rewritten.put(name + ".class", file));
        RunnableJar.write(whole.resolveSibling(CLASSES), manifest, rewritten, Deflater.NO_COMPRESSION);
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, CLASSES + " " + whole.getFileName());
        RunnableJar.write(whole.resolveSibling("start.jar"), manifest, indexes, Deflater.NO_COMPRESSION);
    }

    private static byte[] read(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }
}
