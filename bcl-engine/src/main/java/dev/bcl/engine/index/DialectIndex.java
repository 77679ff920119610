package dev.bcl.engine.index;

import dev.bcl.frontend.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The front ends. A row has a class, and the constant that holds the dialect or nothing for the constructor. */
public final class DialectIndex {
    static final String INDEX = "META-INF/bcl/dialects.tsv";

    private DialectIndex() {}

    static List<String[]> rows(Class<?> type) {
        List<String[]> constants = Stream.of(type.getFields())
                .filter(field -> field.getType() == type)
                .map(field -> new String[] {type.getName(), field.getName()})
                .toList();
        return constants.isEmpty() ? List.<String[]>of(new String[] {type.getName(), ""}) : constants;
    }

    public static List<Dialect> all() {
        List<Dialect> dialects = new ArrayList<>();
        for (String[] row : Table.read(INDEX)) {
            try {
                Class<?> type = Class.forName(row[0]);
                dialects.add((Dialect)
                        (row[1].isEmpty()
                                ? type.getConstructor().newInstance()
                                : type.getField(row[1]).get(null)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot make the dialect " + row[0], e);
            }
        }
        return List.copyOf(dialects);
    }
}
