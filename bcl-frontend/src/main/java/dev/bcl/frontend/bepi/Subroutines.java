package dev.bcl.frontend.bepi;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names of the subroutines, and the calls of them, which come before their definitions. */
final class Subroutines {
    private final Map<String, Token> defined = new LinkedHashMap<>();
    private final List<Token> calls = new ArrayList<>();
    private final Diagnostics diagnostics;

    Subroutines(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The name of a subroutine in the IR. */
    static String procedure(Token name) {
        return "sub" + name.text();
    }

    void define(Token name) {
        Token earlier = defined.putIfAbsent(name.text(), name);
        Symbols.checkName(name);
        if (earlier != null) {
            throw new SyntaxError(
                    name.at(),
                    "there is already a subroutine " + name.text() + " in line "
                            + earlier.at().line());
        }
    }

    void call(Token name) {
        if (!name.isWord()) {
            throw name.unexpected("the name of a subroutine");
        }
        calls.add(name);
    }

    void checkCalls() {
        Set<String> called = new HashSet<>();
        for (Token call : calls) {
            called.add(call.text());
            if (!defined.containsKey(call.text())) {
                diagnostics.error(
                        call.at(),
                        "there is no subroutine " + call.text() + Spelling.suggest(call.text(), defined.keySet()));
            }
        }
        for (Token name : defined.values()) {
            if (!called.contains(name.text()) && !diagnostics.hasErrors()) {
                diagnostics.advice(name.at(), "the subroutine " + name.text() + " is never called");
            }
        }
    }
}
