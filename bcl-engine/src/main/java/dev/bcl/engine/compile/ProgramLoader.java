package dev.bcl.engine.compile;

import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.ProgramClass;
import java.util.Map;

/** Loads the classes of one program. They are unloaded when nothing uses the program any more. */
public final class ProgramLoader extends ClassLoader {
    private final Map<String, byte[]> files;

    private ProgramLoader(Map<String, byte[]> files, ClassLoader parent) {
        super(parent);
        this.files = files;
    }

    /** Loads class files, of which the first is the program's own class. */
    public static ProgramClass define(Map<String, byte[]> files) {
        return define(files, ProgramLoader.class.getClassLoader());
    }

    /** The same below a loader that sees the user's extensions. */
    public static ProgramClass define(Map<String, byte[]> files, ClassLoader parent) {
        try {
            return new ProgramClass(new ProgramLoader(files, parent)
                    .loadClass(files.keySet().iterator().next())
                    .asSubclass(CompiledProgram.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its own classes come first: the class path may have a precompiled program of the same name. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] file = files.get(name);
        if (file == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
    }
}
