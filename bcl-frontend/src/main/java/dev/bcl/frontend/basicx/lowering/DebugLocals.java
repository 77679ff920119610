package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Local;
import dev.bcl.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Describes a procedure's parameters and locals to a debugger: the scalars, then the elements of the small arrays. */
final class DebugLocals {
    private static final int SMALL_ARRAY = 10;

    private final CodeBuilder code;
    private final Places places;

    /** The code must have no statements pending. */
    DebugLocals(CodeBuilder code, Places places) {
        this.code = code;
        this.places = places;
    }

    List<Local> of(Routine routine) {
        Set<Storage> all = new LinkedHashSet<>(routine.parameters);
        // A ByRef parameter that the code has copied is among the locals.
        all.removeIf(parameter ->
                code.locals().stream().anyMatch(local -> local != parameter && local.name.equals(parameter.name)));
        all.addAll(code.locals());
        List<Local> scalars = new ArrayList<>();
        List<Local> elements = new ArrayList<>();
        for (Storage storage : all) {
            String name = storage.name.text();
            if (!storage.isArray() && !storage.isTemporary) {
                // A result has its function's name, so REPL input cannot take it as a parameter.
                scalars.add(describe(
                        name,
                        storage.isResult ? "" : storage.type.kind().title,
                        new Place(storage, null, storage.name)));
            } else if (storage.bounds.size() == 1
                    && storage.home == Storage.Home.LOCAL
                    && storage.count() <= SMALL_ARRAY) {
                for (int i = 0; i < storage.count(); i++) {
                    elements.add(describe(
                            name + "(" + (storage.bounds.get(0).low() + i) + ")",
                            "",
                            new Place(storage, Exprs.of(i), storage.name)));
                }
            }
        }
        scalars.addAll(elements);
        return scalars;
    }

    private Local describe(String name, String declared, Place place) {
        Kind kind = place.kind();
        Variable given = Variable.local("given", kind.type());
        places.store(place, Value.stored(kind, kind.narrow(Exprs.load(given))));
        return new Local(
                name, declared, kind == Kind.UNSIGNED_LONG, places.load(place).expr(), given, code.takePending());
    }
}
