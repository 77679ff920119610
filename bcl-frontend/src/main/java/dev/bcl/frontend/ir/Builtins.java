package dev.bcl.frontend.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The built-ins of one dialect, by name. */
public final class Builtins {
    private final Map<String, List<Builtin>> byName = new LinkedHashMap<>();

    public Builtins(List<Builtin> builtins) {
        for (Builtin builtin : builtins) {
            byName.putIfAbsent(builtin.name(), new ArrayList<>());
            requireNonNull(byName.get(builtin.name())).add(builtin);
        }
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** The overloads of a name; none if it is unknown. */
    public List<Builtin> named(String name) {
        return Collections.unmodifiableList(byName.getOrDefault(name, List.of()));
    }

    /** A call that the front end itself makes, whose arguments fit an overload exactly. */
    public Expr.Invoke call(String name, Expr... arguments) {
        List<Type> types = new ArrayList<>();
        for (Expr argument : arguments) {
            types.add(argument.type());
        }
        for (Builtin builtin : named(name)) {
            if (builtin.parameters().equals(types)) {
                return new Expr.Invoke(builtin, List.of(arguments));
            }
        }
        throw new IllegalStateException("the index has no built-in " + name + types);
    }

    /** How a program writes a call of this name, or the bare name if no overload says. */
    public String usage(String name) {
        for (Builtin builtin : named(name)) {
            if (!builtin.usage().isEmpty()) {
                return builtin.usage();
            }
        }
        return name;
    }
}
