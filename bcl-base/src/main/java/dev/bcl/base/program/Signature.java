package dev.bcl.base.program;

import dev.bcl.base.text.TabSeparated;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The declared types of a built-in in a statically typed dialect.
 *
 * @param name in its usual spelling
 * @param result null for a Sub
 */
public record Signature(
        String name,
        List<Signature.Parameter> parameters,
        @Nullable ScalarType result) {
    /** How an argument is passed. */
    public enum Passing {
        BY_VALUE,
        BY_REFERENCE,
        ARRAY
    }

    /**
     * One parameter.
     *
     * @param type null if it takes every type
     * @param sized whether the argument's size in bytes is passed behind its address
     */
    public record Parameter(String name, @Nullable ScalarType type, Passing passing, boolean sized) {
        private String declaration() {
            return (passing == Passing.BY_REFERENCE ? "ByRef " : "") + name + (passing == Passing.ARRAY ? "()" : "")
                    + " As " + (type != null ? type.title : sized ? "Sized" : "Any");
        }
    }

    /** For messages and the reference: {@code Function GetPin(pin As Byte) As Byte}. */
    public String declaration() {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Parameter parameter : parameters) {
            list.add(parameter.declaration());
        }
        return result == null ? "Sub " + name + list : "Function " + name + list + " As " + result.title;
    }

    public List<String> toFields() {
        List<String> fields = TabSeparated.row(name, field(result));
        for (Parameter parameter : parameters) {
            fields.addAll(TabSeparated.row(parameter.name, field(parameter.type), parameter.passing, parameter.sized));
        }
        return fields;
    }

    public static Signature fromFields(List<String> fields) {
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 2; i < fields.size(); i += 4) {
            parameters.add(new Parameter(
                    fields.get(i),
                    type(fields.get(i + 1)),
                    Passing.valueOf(fields.get(i + 2)),
                    Boolean.parseBoolean(fields.get(i + 3))));
        }
        return new Signature(fields.get(0), parameters, type(fields.get(1)));
    }

    private static String field(@Nullable ScalarType type) {
        return type == null ? "" : type.name();
    }

    private static @Nullable ScalarType type(String field) {
        return field.isEmpty() ? null : ScalarType.valueOf(field);
    }
}
