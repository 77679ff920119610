package dev.bcl.tools.panel;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes records, maps, collections and plain values as JSON. */
final class Json {
    private final StringBuilder out = new StringBuilder();

    private Json() {}

    static String of(Object value) {
        Json json = new Json();
        json.value(value);
        return json.out.toString();
    }

    private void value(Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(this::value, () -> out.append("null"));
        } else if (value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            out.append(value);
        } else if (value instanceof Collection<?> items) {
            each('[', items, this::value, ']');
        } else if (value instanceof Map<?, ?> map) {
            each('{', map.entrySet(), entry -> member(entry.getKey().toString(), entry.getValue()), '}');
        } else if (value instanceof Record) {
            each(
                    '{',
                    List.of(value.getClass().getRecordComponents()),
                    part -> member(part.getName(), read(part, value)),
                    '}');
        } else {
            text(value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value.toString());
        }
    }

    private <T> void each(char open, Collection<T> items, Consumer<T> write, char close) {
        out.append(open);
        for (T item : items) {
            write.accept(item);
            out.append(',');
        }
        out.setLength(out.length() - (items.isEmpty() ? 0 : 1));
        out.append(close);
    }

    private void member(String name, Object value) {
        text(name);
        out.append(':');
        value(value);
    }

    private static Object read(RecordComponent part, Object record) {
        try {
            return part.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void text(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || c == '<' || Character.isSurrogate(c)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
