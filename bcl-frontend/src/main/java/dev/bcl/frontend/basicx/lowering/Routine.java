package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Declaration;
import dev.bcl.frontend.basicx.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Sub or Function, and what its body has turned out to use. */
final class Routine implements Symbol {
    final Declaration.Routine source;
    final Scope module;

    /** Its name in the IR. */
    final String procedure;

    final List<Storage> parameters;
    final @Nullable DataType result;
    final Set<Routine> callees = new LinkedHashSet<>();
    final Set<Routine> started = new LinkedHashSet<>();
    final Map<SystemResource, Token> resources = new EnumMap<>(SystemResource.class);
    int tokens;

    /** Whether it has a Do loop or a GoTo, with which it might busy-wait. */
    boolean hasForLoop;

    boolean mayWait;

    Routine(
            Declaration.Routine source,
            Scope module,
            String procedure,
            List<Storage> parameters,
            @Nullable DataType result) {
        this.source = source;
        this.module = module;
        this.procedure = procedure;
        this.parameters = parameters;
        this.result = result;
    }

    String name() {
        return source.name().text();
    }

    /**
     * This routine and all that it calls, directly or not. With {@code withTasks}, starting a task counts as a call.
     */
    Set<Routine> reach(boolean withTasks) {
        Set<Routine> found = new LinkedHashSet<>(List.of(this));
        Deque<Routine> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            Routine routine = open.remove();
            List<Routine> next = new ArrayList<>(routine.callees);
            next.addAll(withTasks ? routine.started : List.of());
            for (Routine callee : next) {
                if (found.add(callee)) {
                    open.add(callee);
                }
            }
        }
        return found;
    }
}
