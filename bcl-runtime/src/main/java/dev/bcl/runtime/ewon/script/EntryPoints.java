package dev.bcl.runtime.ewon.script;

import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.base.text.Spelling;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Instance;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** The entry points of the loaded program. */
final class EntryPoints {
    static final int NONE = EwonMetadata.NO_ENTRY;

    final CompiledProgram code;
    private final Map<String, Integer> labels;
    private final Map<String, Integer> actions;
    private final int cyclic;

    EntryPoints(Instance program) {
        code = program.code();
        EwonMetadata metadata = program.type().info().metadata(EwonMetadata.class);
        labels = metadata.labels();
        actions = metadata.actions();
        cyclic = metadata.cyclicEntry();
    }

    /** The entry of the cyclic section, or {@link #NONE} if it is missing or empty. */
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

    /** The entry of an action that is a literal in the source and was compiled with it, or {@link #NONE}. */
    int action(String text) {
        return actions.getOrDefault(text, NONE);
    }
}
