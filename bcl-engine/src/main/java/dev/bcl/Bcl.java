package dev.bcl;

import dev.bcl.engine.extensions.Extensions;
import dev.bcl.engine.run.Bundle;
import java.nio.file.Path;
import java.util.List;

/**
 * Where embedding starts.
 *
 * <pre>{@code
 * Program program = Bcl.compile(Path.of("door.bas"));
 * try (Device door = program.device().virtualClock().build()) {
 *     door.set("io.201", 1);
 *     door.runFor(Duration.ofSeconds(2));
 *     int relay = door.getInt("io.1");
 * }
 * }</pre>
 */
public final class Bcl {
    private Bcl() {}

    /** The same as {@code compiler().compile(file)}. */
    public static Program compile(Path file) {
        return compiler().compile(file);
    }

    /** The same as {@code compiler().compile(name, source)}. */
    public static Program compile(String name, String source) {
        return compiler().compile(name, source);
    }

    /** A compiler that tells the dialect from the source, and takes that dialect's usual target. */
    public static BclCompiler compiler() {
        return new BclCompiler("", "", Extensions.NONE);
    }

    /**
     * The program that the Maven plugin has compiled for a class. That class's {@code program()} calls this.
     *
     * @throws IllegalStateException if the plugin has not made the class
     */
    public static Program load(Class<?> generated) {
        ClassLoader loader = generated.getClassLoader();
        Bundle bundle = Bundle.read(Bundle.codeClass(generated.getName()), loader);
        return new Program(bundle.load(loader), List.of(), bundle.defaults());
    }
}
