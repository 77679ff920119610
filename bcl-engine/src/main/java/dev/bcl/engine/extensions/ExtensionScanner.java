package dev.bcl.engine.extensions;

import dev.bcl.base.failures.UsageException;
import dev.bcl.spi.BasicFunction;
import dev.bcl.spi.BasicTarget;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds annotated classes. It reads class files, and loads only those that are extensions. */
public final class ExtensionScanner {
    private ExtensionScanner() {}

    static Extensions scan(List<Path> classPath) {
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            try {
                urls[i] = classPath.get(i).toUri().toURL();
            } catch (MalformedURLException e) {
                throw new UsageException(classPath.get(i) + " cannot be on a class path");
            }
        }
        ClassLoader loader = new URLClassLoader(urls, ExtensionScanner.class.getClassLoader());
        return Extensions.NONE.with(find(new ClassGraph().overrideClasspath(classPath), loader), loader);
    }

    /** The extensions in a package and those below it. */
    public static List<Class<?>> inPackage(String name, ClassLoader loader) {
        return find(new ClassGraph().addClassLoader(loader).acceptPackages(name), loader);
    }

    private static List<Class<?>> find(ClassGraph graph, ClassLoader loader) {
        Set<String> names = new TreeSet<>();
        try (ScanResult scan = graph.enableMethodInfo()
                .enableAnnotationInfo()
                .ignoreClassVisibility()
                .ignoreMethodVisibility()
                .scan()) {
            names.addAll(
                    scan.getClassesWithMethodAnnotation(BasicFunction.class).getNames());
            names.addAll(scan.getClassesWithAnnotation(BasicTarget.class).getNames());
        }
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                // This loads the types in its signatures, so that a missing one is reported here.
                if (type.getDeclaredMethods().length > 0 || type.isAnnotationPresent(BasicTarget.class)) {
                    classes.add(type);
                }
            } catch (ClassNotFoundException | LinkageError e) {
                throw new UsageException("cannot load the extension " + name + ": " + e.getMessage());
            }
        }
        return classes;
    }
}
