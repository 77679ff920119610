package dev.bcl.frontend.ewon.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.dialect.LiveProgram;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The global variables and the functions of a program. Code in a string sees those of the running program, and keeps
 * any others by name in the runtime.
 */
final class Symbols {
    private static final int MAX_VARIABLES = 10_000;

    private final Diagnostics diagnostics;
    private final Map<String, Variable> globals = new LinkedHashMap<>();
    private final Map<String, FunctionSignature> functions = new LinkedHashMap<>();
    private final Map<String, Token> read = new LinkedHashMap<>();
    private final Set<String> written = new HashSet<>();
    private final Set<String> textArrays = new HashSet<>();
    private final @Nullable LiveProgram live;

    Symbols(@Nullable LiveProgram live, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.live = live;
        if (live != null) {
            for (EwonMetadata.Function function : ((EwonMetadata) live.metadata()).functions()) {
                define(FunctionSignature.of(function));
            }
        }
    }

    static Type typeOf(String name) {
        return name.endsWith("%") ? Type.INT : name.endsWith("$") || name.endsWith("!") ? Type.TEXT : Type.FLOAT;
    }

    /** The type of the variable that holds a value of a type. */
    static Type variableType(Type value) {
        return value == Type.TEXT ? Type.GROWING_TEXT : value;
    }

    boolean isLive() {
        return live != null;
    }

    /** A variable of the source; null if the running program has none of that name. */
    @Nullable
    Variable scalar(Token name, boolean writes) {
        checkRoom(name.key(), name);
        recordUse(name.key(), name, writes);
        return global(name.key(), name.text(), variableType(typeOf(name.key())), true);
    }

    /** The same for an array, whose name ends in a bracket. */
    @Nullable
    Variable array(Token name, boolean writes) {
        checkRoom(name.key() + "(", name);
        if (!name.key().endsWith("$")) {
            recordUse(name.key() + "(", name, writes);
        }
        return global(name.key() + "(", name.key() + "(", Type.OBJECT, false);
    }

    /** A global through which values pass into and out of functions, or that holds a loop's limit. */
    Variable hidden(String purpose, Type type) {
        String name = "#" + purpose + type.name();
        Variable found = global(name.toUpperCase(Locale.ROOT), name, type, false);
        return requireNonNull(found, name);
    }

    private @Nullable Variable global(String key, String name, Type type, boolean visible) {
        Variable variable = globals.get(key);
        if (variable == null) {
            if (live == null) {
                variable = visible ? Variable.global(name, type, List.of()) : Variable.hidden(name, type);
            } else if (live.fields().containsKey(key)) {
                variable = Variable.foreign(
                        name,
                        type,
                        new Variable.Home(
                                live.className(), requireNonNull(live.fields().get(key))));
            } else {
                return null;
            }
            globals.put(key, variable);
        }
        return variable;
    }

    private void checkRoom(String key, Token name) {
        if (live == null && globals.size() >= MAX_VARIABLES && !globals.containsKey(key)) {
            throw diagnostics.limit(name.at(), "a program has at most " + MAX_VARIABLES + " global variables");
        }
    }

    private void recordUse(String key, Token name, boolean writes) {
        if (writes) {
            written.add(key);
        } else {
            read.putIfAbsent(key, name);
        }
    }

    void declareTextArray(Token name) {
        textArrays.add(name.key());
    }

    /** Whether {@code name$(1)} may mean an array as well as a character. */
    boolean mayBeTextArray(Token name) {
        return live != null || textArrays.contains(name.key());
    }

    boolean define(FunctionSignature function) {
        return functions.putIfAbsent(function.name(), function) == null;
    }

    /** A call may leave out the type sign. */
    FunctionSignature function(Token name) {
        for (String sign : List.of("", "%", "$")) {
            FunctionSignature function = functions.get(name.key() + sign);
            if (function != null) {
                return function;
            }
        }
        throw new SyntaxError(
                name.at(),
                EwonErrors.LABEL_NOT_FOUND,
                "there is no function " + name.text()
                        + Spelling.suggest(name.text(), functions.keySet()).toLowerCase(Locale.ROOT));
    }

    List<Variable> globals() {
        return live == null ? List.copyOf(globals.values()) : List.of();
    }

    void adviseOfUnset() {
        for (Map.Entry<String, Token> use : read.entrySet()) {
            String key = use.getKey();
            if (!written.contains(key) && !textArrays.contains(key) && !key.endsWith("!") && !diagnostics.full()) {
                Token name = use.getValue();
                diagnostics.advice(
                        name.at(),
                        key.endsWith("(")
                                ? "the array " + name.text() + " has no DIM"
                                : name.text() + " is never set, so it reads as " + (key.endsWith("$") ? "empty" : "0")
                                        + Spelling.suggest(key, written).toLowerCase(Locale.ROOT));
            }
        }
    }
}
