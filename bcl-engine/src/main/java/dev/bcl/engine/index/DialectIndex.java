package dev.bcl.engine.index;

import dev.bcl.frontend.dialect.Dialect;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The front ends. A row has a dialect's id, its class, and the constant that holds it or nothing for the constructor. */
public final class DialectIndex {
    /** Where the index of dialects is. */
    public static final String INDEX = "META-INF/bcl/dialects.tsv";

    private DialectIndex() {}

    static List<String[]> rows(Class<?> type) {
        List<String> constants = Stream.of(type.getFields())
                .filter(field -> field.getType() == type)
                .map(Field::getName)
                .toList();
        return (constants.isEmpty() ? Stream.of("") : constants.stream())
                .map(constant ->
                        new String[] {instantiate(type.getName(), constant).id(), type.getName(), constant})
                .toList();
    }

    public static List<Dialect> all() {
        List<Dialect> dialects = new ArrayList<>();
        for (String[] row : IndexFile.read(INDEX)) {
            dialects.add(instantiate(row[1], row[2]));
        }
        return List.copyOf(dialects);
    }

    /** One dialect, without loading the others, which a runnable jar does not hold. */
    public static Dialect named(String id) {
        for (String[] row : IndexFile.read(INDEX)) {
            if (row[0].equals(id)) {
                return instantiate(row[1], row[2]);
            }
        }
        throw new IllegalStateException("the index has no dialect " + id);
    }

    private static Dialect instantiate(String className, String constant) {
        try {
            Class<?> type = Class.forName(className);
            return (Dialect)
                    (constant.isEmpty()
                            ? type.getConstructor().newInstance()
                            : type.getField(constant).get(null));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make the dialect " + className, e);
        }
    }
}
