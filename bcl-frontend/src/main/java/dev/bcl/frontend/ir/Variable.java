package dev.bcl.frontend.ir;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A variable, equal only to itself. A global lives as long as the program; a local belongs to one call of each
 * procedure that mentions it. Numbers start at zero and text starts empty.
 */
public final class Variable {
    /** A field of another program's class. The runtime gives that program's instance as it gives a library's. */
    public record Home(String className, String field) {}

    private enum Kind {
        VISIBLE,
        HIDDEN,
        SCRATCH,
        LOCAL
    }

    private final @Nullable Home home;
    private final String name;
    private final Type type;
    private final Kind kind;
    private final List<Integer> dimensions;

    private Variable(String name, Type type, Kind kind, List<Integer> dimensions, @Nullable Home home) {
        this.home = home;
        this.name = name;
        this.type = type;
        this.kind = kind;
        this.dimensions = List.copyOf(dimensions);
    }

    /** A variable of the source, which is also a point. An array or buffer is allocated with the given dimensions. */
    public static Variable global(String name, Type type, List<Integer> dimensions) {
        return new Variable(name, type, Kind.VISIBLE, dimensions, null);
    }

    /** A global that the compiler needs and the user does not see. */
    public static Variable hidden(String name, Type type) {
        return new Variable(name, type, Kind.HIDDEN, List.of(), null);
    }

    /** A global that only carries a value from one method to the next, and so is no part of the program's state. */
    public static Variable scratch(String name, Type type) {
        return new Variable(name, type, Kind.SCRATCH, List.of(), null);
    }

    public static Variable local(String name, Type type) {
        return new Variable(name, type, Kind.LOCAL, List.of(), null);
    }

    /** A global of a running program, for code that is compiled against it. */
    public static Variable foreign(String name, Type type, Home home) {
        return new Variable(name, type, Kind.HIDDEN, List.of(), home);
    }

    public Optional<Home> home() {
        return Optional.ofNullable(home);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public boolean isGlobal() {
        return kind != Kind.LOCAL;
    }

    public boolean isVisible() {
        return kind == Kind.VISIBLE;
    }

    public boolean isScratch() {
        return kind == Kind.SCRATCH;
    }

    /** The elements in each dimension of an array, which is stored flat by rows, or the bytes of a buffer. */
    public List<Integer> dimensions() {
        return dimensions;
    }

    @Override
    public String toString() {
        return name;
    }
}
