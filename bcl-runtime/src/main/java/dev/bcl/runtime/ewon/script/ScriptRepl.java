package dev.bcl.runtime.ewon.script;

import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.panel.Repl;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.strings.GrowingText;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Runs the lines of the debugger's console as code in a string, at once and not behind the requests that wait. */
public final class ScriptRepl implements Repl {
    private final Machine machine;
    private final Script script;
    private final CodeStrings strings;
    private final Globals globals;

    public ScriptRepl(Machine machine, Script script, CodeStrings strings, Globals globals) {
        this.machine = machine;
        this.script = script;
        this.strings = strings;
        this.globals = globals;
    }

    /**
     * Outside a function {@code $name} is a global, so the stopped function's locals are copied to such globals while
     * the line runs, and copied back afterwards.
     */
    @Override
    public Optional<String> run(String line, Map<String, Object> locals) {
        int depth = machine.depth;
        locals.forEach((name, value) ->
                globals.setExtra(key(name), value instanceof String text ? Texts.variable(text) : value));
        try {
            if (!line.startsWith("?")) {
                script.follow(strings.prepare(line));
                return Optional.empty();
            }
            Object value = strings.evaluate(line.substring(1));
            return Optional.of(value instanceof String text ? '"' + text + '"' : Values.show(value));
        } catch (RequestExit e) {
            // A function in the expression has left by END or GOTO, and so has no value.
            return Optional.empty();
        } finally {
            locals.replaceAll((name, old) -> globals.removeExtra(key(name))
                    .map(value -> value instanceof GrowingText text ? text.text() : value)
                    .orElse(old));
            machine.depth = depth;
            machine.externalChange();
        }
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
