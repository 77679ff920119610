package dev.bcl.tools.jar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the classes of a runnable jar. The JDK's loader spends three times as long on finding a class as the JVM does
 * on reading it, so this one takes those of the start from a {@link StartPack}, and has a second core load them ahead.
 * It is one class without lambdas, since it must itself come through the JDK's loader.
 */
public final class StartLoader extends ClassLoader implements Runnable {
    static final String PACK = "META-INF/bcl/start.pack";

    static final String LAUNCHER = "dev.bcl.tools.process.Launcher";

    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final ProtectionDomain domain = StartLoader.class.getProtectionDomain();
    private final byte[] pack;

    /** Where in the pack the length of each class stands. */
    private final Map<String, Integer> places = new HashMap<>(2048);

    private final List<String> ahead = new ArrayList<>();

    private StartLoader(ZipFile jar, byte[] pack) {
        super(StartLoader.class.getClassLoader());
        this.jar = jar;
        this.pack = pack;
        int count = number(0);
        int at = Integer.BYTES;
        while (at < pack.length) {
            String name = new String(pack, at + Integer.BYTES, number(at), ISO_8859_1);
            at += Integer.BYTES + name.length();
            int length = number(at);
            if (length > 0) {
                places.put(name, at);
            }
            if (ahead.size() < count) {
                ahead.add(name);
            }
            at += Integer.BYTES + length;
        }
    }

    /** Called by the {@code main} method of a jar, with the name of its program's class. */
    public static void launch(String mainClass, String[] args) throws Throwable {
        ClassLoader loader = choose();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass(LAUNCHER)
                    .getMethod("launch", String.class, String[].class)
                    .invoke(null, mainClass, args);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /** Unless the jar is the whole class path, the user may mean to replace classes, and the JDK's loader stays. */
    private static ClassLoader choose() throws IOException {
        ClassLoader usual = StartLoader.class.getClassLoader();
        File path = new File(System.getProperty("java.class.path"));
        if (usual != getSystemClassLoader() || !path.isFile()) {
            return usual;
        }
        ZipFile jar = new ZipFile(path);
        ZipEntry entry = jar.getEntry(PACK);
        if (entry == null) {
            jar.close();
            return usual;
        }
        StartLoader loader = new StartLoader(jar, read(jar, entry));
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(loader, "bcl-preload");
            thread.setDaemon(true);
            thread.start();
        }
        return loader;
    }

    /**
     * Loads ahead, from the far end, so that the starting thread does its share instead of waiting. It initializes
     * nothing, so it runs no code and cannot deadlock with the thread that does.
     */
    @Override
    public void run() {
        for (int i = ahead.size() - 1; i >= 0; i--) {
            try {
                Class<?> type = Class.forName(ahead.get(i), false, this);
                if (type.getClassLoader() == this) {
                    // Reflection has the JVM verify and link a class.
                    var unused = type.getFields();
                }
            } catch (ClassNotFoundException | LinkageError e) {
                // The JDK is not the one of the build. Whoever needs the class will be told.
            }
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.")) {
            return getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            Integer place = places.get(name);
            if (place != null) {
                return defineClass(name, pack, place + Integer.BYTES, number(place), domain);
            }
            ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
            if (entry == null) {
                return getParent().loadClass(name);
            }
            try {
                byte[] file = read(jar, entry);
                return defineClass(name, file, 0, file.length, domain);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ZipEntry entry = jar.getEntry(name);
        try {
            return entry == null ? super.getResourceAsStream(name) : jar.getInputStream(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] read(ZipFile jar, ZipEntry entry) throws IOException {
        byte[] content = new byte[(int) entry.getSize()];
        try (InputStream in = jar.getInputStream(entry)) {
            in.readNBytes(content, 0, content.length);
        }
        return content;
    }

    private int number(int at) {
        return pack[at] << 24 | (pack[at + 1] & 0xFF) << 16 | (pack[at + 2] & 0xFF) << 8 | (pack[at + 3] & 0xFF);
    }
}
