package dev.bcl.frontend.basicx;

import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A library call's types, which its usage states: {@code Function GetPin(pin As Byte) As Byte}.
 *
 * <p>A ByRef parameter and an array are passed as an address. So is one {@code As Any}, and one {@code As Sized}
 * together with its size; without ByRef these take any value too.
 */
record Signature(
        Builtin builtin,
        List<Signature.Parameter> parameters,
        @Nullable Kind result) {
    /** A parameter; its kind is null if it takes every type. */
    record Parameter(String name, @Nullable Kind kind, boolean byReference, boolean array, boolean sized) {
        boolean isAddress() {
            return byReference || array || kind == null;
        }

        /** Whether a value can be passed. Any integer can, for an integer. */
        boolean takes(Kind given) {
            return kind == null
                    || kind == given
                    || (!isAddress()
                            && ((kind.isInteger() && given.isInteger())
                                    || (kind == Kind.SINGLE && given == Kind.LITERAL)));
        }
    }

    static Signature of(Builtin builtin) {
        String usage = builtin.usage();
        List<Parameter> parameters = new ArrayList<>();
        if (!usage.startsWith("Sub ") && !usage.startsWith("Function ")) {
            for (Type type : builtin.parameters()) {
                parameters.add(new Parameter("value", ofExtension(type), false, false, false));
            }
            return new Signature(builtin, parameters, ofExtension(builtin.result()));
        }
        String list = usage.substring(usage.indexOf('(') + 1, usage.lastIndexOf(')'));
        for (String text : list.isEmpty() ? new String[0] : list.split(", ", 0)) {
            String[] words = text.split(" ", 0);
            String name = words[words.length - 3];
            String type = words[words.length - 1];
            parameters.add(new Parameter(
                    name.replace("()", ""),
                    Kind.named(type),
                    words[0].equals("ByRef"),
                    name.endsWith("()"),
                    type.equals("Sized")));
        }
        return new Signature(builtin, parameters, Kind.named(usage.substring(usage.lastIndexOf(' ') + 1)));
    }

    private static @Nullable Kind ofExtension(Type type) {
        return switch (type) {
            case INT -> Kind.LONG;
            case FLOAT -> Kind.SINGLE;
            case TEXT -> Kind.STRING;
            default -> null;
        };
    }

    /** The name in its usual spelling. */
    String name() {
        String usage = builtin.usage();
        int start = usage.indexOf(' ') + 1;
        return usage.regionMatches(
                        true, start, builtin.name(), 0, builtin.name().length())
                ? usage.substring(start, start + builtin.name().length())
                : builtin.name().replace("$", "");
    }
}
