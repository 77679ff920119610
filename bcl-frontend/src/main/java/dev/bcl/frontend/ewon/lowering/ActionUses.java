package dev.bcl.frontend.ewon.lowering;

import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The actions that a program gives as string literals, as in {@code ONTIMER 1, "GOTO Poll"}. They are checked and
 * compiled with the program.
 */
final class ActionUses {
    /** The commands that take an action, and which argument it is. */
    private static final Map<String, Integer> KEYED =
            Map.of("ONALARM", 1, "ONCHANGE", 1, "ONTIMER", 1, "ONDATE", 2, "WAIT", 1);

    private final Diagnostics diagnostics;
    private final Set<String> seen = new HashSet<>();
    private final Deque<Token> waiting = new ArrayDeque<>();
    private final Map<String, Position> registered = new HashMap<>();

    ActionUses(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void inspect(Node.Keyword call) {
        if (!call.name().startsWith("ON") && !call.name().equals("WAIT")) {
            return;
        }
        int index = KEYED.getOrDefault(call.name(), 0);
        Node action = index < call.parts().size() ? call.parts().get(index) : null;
        boolean literal = action instanceof Node.Literal && action.token().kind() == Token.Kind.TEXT;
        boolean cancels = action == null || (literal && action.token().text().isBlank());
        if (action != null
                && literal
                && !cancels
                && action.token().text().indexOf('\t') < 0
                && seen.add(action.token().text())) {
            waiting.add(action.token());
        }
        if (!call.name().equals("WAIT") && (index == 0 || call.parts().get(0) instanceof Node.Literal)) {
            String event = call.name()
                    + (index == 0 ? "" : " " + call.parts().get(0).token().text());
            String key = event.toUpperCase(Locale.ROOT);
            Position earlier = cancels
                    ? registered.remove(key)
                    : registered.put(key, call.token().at());
            if (earlier != null && !cancels) {
                diagnostics.advice(
                        call.token().at(),
                        "this " + event + " replaces the one on line " + earlier.line() + ", which then never runs");
            }
        }
    }

    /** Forgets the handlers set so far, at a point that control may reach without running the statements before it. */
    void forget() {
        registered.clear();
    }

    /** The next action that is not compiled yet. */
    @Nullable
    Token take() {
        return waiting.poll();
    }
}
