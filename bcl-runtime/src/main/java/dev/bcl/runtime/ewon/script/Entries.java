package dev.bcl.runtime.ewon.script;

import dev.bcl.base.text.Spelling;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Instance;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** The entry points of the loaded program, as its front end has noted them. */
final class Entries {
    static final int NONE = -1;

    final CompiledProgram code;
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<String, Integer> actions = new HashMap<>();
    private int cyclic = NONE;

    Entries(Instance program) {
        code = program.code();
        for (String note : program.type().info().notes()) {
            String[] words = note.split(" ", 3);
            switch (words[0]) {
                case "label" -> labels.put(words[2], Integer.valueOf(words[1]));
                case "action" -> actions.put(words[2], Integer.valueOf(words[1]));
                case "cyclic" -> cyclic = Integer.parseInt(words[1]);
                default -> {
                    // The other notes are for the tags and the compiler.
                }
            }
        }
    }

    /** The cyclic section, unless it is missing or empty. */
    int cyclic() {
        return cyclic;
    }

    int label(String name) {
        Integer entry = labels.get(name);
        return entry != null ? entry : labels.getOrDefault(name.trim().toUpperCase(Locale.ROOT), NONE);
    }

    String suggestLabel(String name) {
        return Spelling.suggest(name, new TreeSet<>(labels.keySet())).toLowerCase(Locale.ROOT);
    }

    /** An action that the program spells out, and that was compiled with it. */
    int action(String text) {
        return actions.getOrDefault(text, NONE);
    }
}
