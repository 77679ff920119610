package dev.bcl.tools.jar;

import dev.bcl.engine.compile.RuntimeCompiler;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.hal.io.device.LibraryNeed;
import dev.bcl.hal.io.gpio.GpioDriver;
import dev.bcl.runtime.code.StringCompiler;
import dev.bcl.tools.panel.PanelPage;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Collects the classes that some classes can come to need, by following the names in their constant pools. */
final class ClassClosure {
    private static final int CONSTANT_CLASS = 7;
    private static final int CONSTANT_NAME_AND_TYPE = 12;
    private static final int CONSTANT_METHOD_TYPE = 16;

    private static final String PAGE = PanelPage.class.getName().replace('.', '/');

    private static final String GPIO = GpioDriver.class.getName().replace('.', '/');

    /** Those of the libraries that shared code uses. A family's libraries are in {@link Target#libraryNeeds}. */
    private static final List<LibraryNeed> SHARED_NEEDS = List.of(
            LibraryNeed.paths(
                    "org/eclipse/paho/client/mqttv3/MqttAsyncClient",
                    "org/eclipse/paho/",
                    "META-INF/services/org.eclipse.paho."),
            // The driver is on the class path only if the user has named its extension.
            LibraryNeed.classes(GPIO, GpioDriver.EXTENSION_CLASS.replace('.', '/')),
            LibraryNeed.paths("com/diozero/internal/provider/builtin/gpio/GpioChip", "com/diozero/", "lib/linux-"),
            LibraryNeed.paths("org/tinylog/Logger", "org/tinylog/"),
            LibraryNeed.paths(
                    "com/fazecast/jSerialComm/SerialPort",
                    "com/fazecast/jSerialComm/",
                    "Linux/",
                    "Windows/",
                    "OSX/",
                    "FreeBSD/",
                    "OpenBSD/",
                    "Solaris/"));

    private final List<LibraryNeed> needs = new ArrayList<>(SHARED_NEEDS);
    private final ClassLoader loader;
    private final String dialect;
    private final Map<String, byte[]> entries;
    private final Set<String> seen = new HashSet<>();
    private final Deque<byte[]> open = new ArrayDeque<>();

    /** A closure that adds to the entries of a jar, starting from the classes that are there. */
    ClassClosure(ClassLoader loader, String dialect, Map<String, byte[]> entries) {
        this.loader = loader;
        this.dialect = dialect;
        this.entries = entries;
        // Those of all targets, since a user's extension may call a library that another family brings.
        TargetIndex.available().forEach(target -> needs.addAll(target.libraryNeeds()));
        entries.forEach((path, content) -> {
            if (path.endsWith(".class") && !path.contains(".files/")) {
                open.add(content);
            }
        });
    }

    /** Adds a class that is found by name, and all that it and the earlier ones need. */
    void add(String className) throws IOException {
        need(className.replace('.', '/'));
        while (!open.isEmpty()) {
            for (String name : mentioned(new ClassReader(open.remove()))) {
                need(name);
            }
        }
    }

    private void need(String name) throws IOException {
        String path = name + ".class";
        URL found = seen.add(name) && !entries.containsKey(path) ? loader.getResource(path) : null;
        if (found == null || found.getProtocol().equals("jrt")) {
            return;
        }
        try (InputStream in = found.openStream()) {
            byte[] content = in.readAllBytes();
            entries.put(path, content);
            open.add(content);
        }
        for (String resource : name.equals(PAGE) ? PanelPage.RESOURCES : List.<String>of()) {
            try (InputStream in = PanelPage.class.getClassLoader().getResourceAsStream(resource)) {
                entries.put(resource, in.readAllBytes());
            }
        }

        if (name.equals(StringCompiler.class.getName().replace('.', '/'))) {
            addCompiler();
        }
        for (LibraryNeed library : needs) {
            if (library.trigger().equals(name)) {
                addLibrary(library, found);
            }
        }
    }

    private void addLibrary(LibraryNeed library, URL trigger) throws IOException {
        for (String name : library.classes()) {
            need(name);
        }
        if (!library.paths().isEmpty()) {
            copy((JarURLConnection) trigger.openConnection(), library.paths());
        }
    }

    /** A runtime that asks for code in strings to be compiled gets the compiler, and all that such code can call. */
    private void addCompiler() throws IOException {
        for (String resource : RuntimeCompiler.resources(dialect)) {
            addResource(resource);
        }
        for (String name : RuntimeCompiler.classesFoundByName(dialect)) {
            need(name);
        }
    }

    void addResource(String resource) throws IOException {
        try (InputStream in = loader.getResourceAsStream(resource)) {
            entries.put(resource, in.readAllBytes());
        }
    }

    private void copy(JarURLConnection library, List<String> prefixes) throws IOException {
        library.setUseCaches(false);
        try (JarFile jar = library.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && prefixes.stream().anyMatch(entry.getName()::startsWith)) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        entries.put(entry.getName(), in.readAllBytes());
                    }
                }
            }
        }
    }

    /** Descriptors count too, since the verifier and reflection load the types in them. */
    private static Set<String> mentioned(ClassReader reader) {
        Set<String> names = new HashSet<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
            if (tag == CONSTANT_CLASS) {
                String name = reader.readUTF8(offset, buffer);
                addTypes(name.startsWith("[") ? name : "L" + name + ";", names);
            } else if (tag == CONSTANT_NAME_AND_TYPE || tag == CONSTANT_METHOD_TYPE) {
                addTypes(reader.readUTF8(tag == CONSTANT_METHOD_TYPE ? offset : offset + 2, buffer), names);
            }
        }
        reader.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public org.objectweb.asm.@Nullable FieldVisitor visitField(
                            int access, String name, String descriptor, String signature, Object value) {
                        addTypes(descriptor, names);
                        return null;
                    }

                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        addTypes(descriptor, names);
                        return null;
                    }
                },
                ClassReader.SKIP_CODE);
        return names;
    }

    private static void addTypes(String descriptor, Set<String> names) {
        int start = descriptor.indexOf('L');
        while (start >= 0) {
            int end = descriptor.indexOf(';', start);
            names.add(descriptor.substring(start + 1, end));
            start = descriptor.indexOf('L', end);
        }
    }
}
