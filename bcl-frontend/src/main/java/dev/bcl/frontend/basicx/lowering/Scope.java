package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.basicx.syntax.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names of a procedure, a module or a whole project. A declaration is resolved when it is first needed. */
final class Scope {
    /** One declaration, which several scopes can hold. */
    static final class Entry {
        final Token name;
        private final Supplier<Symbol> declare;
        private @Nullable Symbol symbol;
        private boolean declaring;

        Entry(Token name, Supplier<Symbol> declare) {
            this.name = name;
            this.declare = declare;
        }

        Symbol symbol() {
            if (symbol == null) {
                if (declaring) {
                    throw name.error(name.text() + " is defined in terms of itself");
                }
                declaring = true;
                symbol = declare.get();
            }
            return symbol;
        }
    }

    private final @Nullable Scope parent;
    private final Map<String, List<Entry>> entries = new LinkedHashMap<>();

    Scope(@Nullable Scope parent) {
        this.parent = parent;
    }

    /** Adds a name that must be new here. */
    void declare(Entry entry) {
        List<Entry> earlier = entries.get(entry.name.key());
        if (earlier != null) {
            throw entry.name.error(entry.name.text() + " is already declared in line "
                    + earlier.get(0).name.at().line());
        }
        share(entry);
    }

    /** Adds a name that another module may have too. Such a clash is an error only where the name is used. */
    void share(Entry entry) {
        entries.putIfAbsent(entry.name.key(), new ArrayList<>());
        requireNonNull(entries.get(entry.name.key())).add(entry);
    }

    /** The meaning of a name here or further out. */
    @Nullable
    Symbol find(Token name) {
        Symbol symbol = own(name);
        return symbol != null || parent == null ? symbol : parent.find(name);
    }

    @Nullable
    Symbol own(Token name) {
        List<Entry> found = entries.get(name.key());
        if (found == null) {
            return null;
        }
        if (found.size() > 1) {
            throw name.error(name.text() + " is public in both "
                    + found.get(0).name.at().file().baseName() + " and "
                    + found.get(1).name.at().file().baseName() + "; put the module's name and a dot before it");
        }
        return found.get(0).symbol();
    }

    /** Every name that can be seen from here. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (List<Entry> same : entries.values()) {
            names.add(same.get(0).name.text());
        }
        names.addAll(parent == null ? List.of() : parent.names());
        return names;
    }
}
