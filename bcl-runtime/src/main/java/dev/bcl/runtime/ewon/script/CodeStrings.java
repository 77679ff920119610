package dev.bcl.runtime.ewon.script;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.code.StringCompiler;
import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.GrowingText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs actions and VAL against the live program. The classes of the latest few hundred templates are kept. */
@Library("ewon")
public final class CodeStrings {
    private static final int MAX_CLASSES = 256;
    private static final int MAX_CODE_LENGTH = 1 << 16;

    private final Machine machine;
    private final Flow flow;
    private final Function<Class<?>, Object> libraries;
    private final Map<String, CompiledProgram> classes = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable StringCompiler compiler;
    private List<Object> literals = List.of();
    private final Map<String, Object> locals = new HashMap<>();
    private Object result = 0;
    private boolean evaluating;

    /** Code in strings calls its built-ins on the objects that {@code libraries} gives. */
    public CodeStrings(Machine machine, Flow flow, Function<Class<?>, Object> libraries) {
        this.machine = machine;
        this.flow = flow;
        this.libraries = libraries;
    }

    /** Forgets what was compiled against the last program. */
    void reset() {
        classes.clear();
    }

    /** Parses an action. One that is a literal in the source, or a plain GOTO or GOSUB, needs no class of its own. */
    Action prepare(String text) {
        int entry = flow.entries().action(text);
        if (entry != EntryPoints.NONE) {
            return Action.at(entry);
        }
        String[] words = text.trim().split(" +", 2);
        boolean nested = words[0].equalsIgnoreCase("GOSUB");
        entry = words.length == 2 && (nested || words[0].equalsIgnoreCase("GOTO"))
                ? flow.entries().label(words[1])
                : EntryPoints.NONE;
        return entry != EntryPoints.NONE
                ? new Action(entry, nested, null, null)
                : new Action(entry, false, template(text, Map.of()), new Throwable());
    }

    private static CodeTemplate template(String text, Map<String, Object> locals) {
        CodeTemplate template = CodeTemplate.of(text, locals);
        if (template.code().length() > MAX_CODE_LENGTH) {
            throw new Fault(
                    EwonErrors.OUT_OF_MEMORY,
                    "out of memory: code in a string has at most " + MAX_CODE_LENGTH + " characters");
        }
        return template;
    }

    void run(Action action) {
        if (action.nested()) {
            flow.call(action.entry());
        } else if (action.entry() != EntryPoints.NONE) {
            machine.proceed(flow.entries().code, action.entry());
        } else if (action.work() != null) {
            action.work().run();
        } else {
            run(Objects.requireNonNull(action.template()), false);
        }
    }

    private void run(CodeTemplate template, boolean expression) {
        CompiledProgram code = compiled(template.code(), expression);
        List<Object> outer = literals;
        int depth = machine.depth;
        literals = template.literals();
        try {
            machine.proceed(code, CompiledProgram.MAIN);
        } finally {
            literals = outer;
            machine.depth = depth;
        }
    }

    private CompiledProgram compiled(String code, boolean expression) {
        String key = (expression ? "=" : ":") + code;
        CompiledProgram found = classes.get(key);
        if (found == null) {
            if (compiler == null) {
                compiler = ServiceLoader.load(StringCompiler.class, CodeStrings.class.getClassLoader())
                        .findFirst()
                        .orElseThrow();
            }
            Instance live = machine.loaded().orElseThrow();
            found = compiler.compile(code, expression, live)
                    .instantiate(machine, type -> type.isInstance(live.code()) ? live.code() : libraries.apply(type))
                    .code();
            if (classes.size() == MAX_CLASSES) {
                classes.remove(classes.keySet().iterator().next());
            }
            classes.put(key, found);
        }
        return found;
    }

    @Builtin(
            name = "VAL",
            effect = Effect.RUNS_CODE,
            usage = "VAL expression$",
            summary = "The value of an expression, which may use the program's variables, tags and functions.")
    public Object evaluate(String text) {
        try {
            return valueOf(text);
        } finally {
            locals.clear();
        }
    }

    private Object valueOf(String text) {
        if (evaluating) {
            throw new Fault(EwonErrors.VAL_IN_VAL, "VAL cannot be used while another VAL is evaluated");
        }
        Number plain = text.isBlank() ? Integer.valueOf(0) : Numerals.parse(text);
        if (plain != null) {
            return plain;
        }
        evaluating = true;
        try {
            run(template(text, locals), true);
            return result;
        } finally {
            evaluating = false;
        }
    }

    /** Gives the next VAL a variable of the function that calls it. */
    @Builtin(name = ".local", effect = Effect.TIMED, safe = true)
    public void local(String name, Object value) {
        locals.put(name, value);
    }

    @Builtin(name = ".local", effect = Effect.TIMED, safe = true)
    public void local(String name, GrowingText variable) {
        locals.put(name, variable);
    }

    @Builtin(name = ".literal", effect = Effect.POLLS, safe = true)
    public Object literal(int number) {
        return literals.get(number);
    }

    @Builtin(name = ".result", effect = Effect.TIMED, safe = true)
    public void result(Object value) {
        result = value;
    }
}
