package dev.bcl.frontend.basicx.lowering;

import dev.bcl.base.program.ScalarType;
import dev.bcl.base.program.Signature;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One form of a library call, with the types that the front end checks its arguments against. */
record Overload(
        Builtin builtin,
        String name,
        List<Overload.Parameter> parameters,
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

    static Overload of(Builtin builtin) {
        Signature signature = builtin.signature();
        List<Parameter> parameters = new ArrayList<>();
        if (signature == null) {
            for (Type type : builtin.parameters()) {
                parameters.add(new Parameter("value", ofExtension(type), false, false, false));
            }
            return new Overload(builtin, builtin.name().replace("$", ""), parameters, ofExtension(builtin.result()));
        }
        for (Signature.Parameter declared : signature.parameters()) {
            parameters.add(new Parameter(
                    declared.name(),
                    kind(declared.type()),
                    declared.passing() == Signature.Passing.BY_REFERENCE,
                    declared.passing() == Signature.Passing.ARRAY,
                    declared.sized()));
        }
        return new Overload(builtin, signature.name(), parameters, kind(signature.result()));
    }

    private static @Nullable Kind kind(@Nullable ScalarType type) {
        return type == null ? null : Kind.of(type);
    }

    /** A user's extension declares only Java types. */
    private static @Nullable Kind ofExtension(Type type) {
        return switch (type) {
            case INT -> Kind.LONG;
            case FLOAT -> Kind.SINGLE;
            case TEXT -> Kind.STRING;
            default -> null;
        };
    }
}
