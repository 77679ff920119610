package dev.bcl.frontend.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The built-ins of one dialect, by name. */
public final class Builtins {
    /** Where the built-ins come from. The index parses only those that a program uses. */
    public interface Source {
        Set<String> names();

        /** The overloads of a name; none if it is unknown. */
        List<Builtin> named(String name);
    }

    private record Listed(Map<String, List<Builtin>> byName) implements Source {
        @Override
        public Set<String> names() {
            return byName.keySet();
        }

        @Override
        public List<Builtin> named(String name) {
            return byName.getOrDefault(name, List.of());
        }
    }

    private final Source source;

    public Builtins(Source source) {
        this.source = source;
    }

    public Builtins(List<Builtin> builtins) {
        Map<String, List<Builtin>> byName = new LinkedHashMap<>();
        for (Builtin builtin : builtins) {
            byName.computeIfAbsent(builtin.name(), name -> new ArrayList<>()).add(builtin);
        }
        this.source = new Listed(byName);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(source.names());
    }

    /** The overloads of a name; none if it is unknown. */
    public List<Builtin> named(String name) {
        return Collections.unmodifiableList(source.named(name));
    }

    public List<Builtin> all() {
        return names().stream().flatMap(name -> named(name).stream()).toList();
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
