package dev.bcl.frontend.ewon.syntax;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Type;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The reserved words: those of the grammar, and the names of the built-ins. */
final class Vocabulary {
    /** The statements that are whole without an argument, so that a colon behind one does not make it a label. */
    private static final Set<String> BARE = Set.of("ELSE", "ENDIF", "END", "RETURN", "ENDFN", "NEXT", "PRINT");

    private static final Set<String> STATEMENTS =
            Set.of("IF", "FOR", "GOTO", "GOSUB", "FUNCTION", "DIM", "PUT", "OPEN", "SETSYS");
    private static final Set<String> OTHERS =
            Set.of("THEN", "TO", "STEP", "AND", "OR", "XOR", "MOD", "NOT", "BNOT", "GETSYS");
    static final List<String> GROUPS = List.of("PRG", "SYS", "COM", "USER", "TAG", "INF");

    private final Builtins builtins;

    Vocabulary(Builtins builtins) {
        this.builtins = builtins;
    }

    boolean isReserved(String key) {
        return BARE.contains(key) || STATEMENTS.contains(key) || OTHERS.contains(key) || isBuiltin(key);
    }

    boolean isBuiltin(String key) {
        return !builtins.named(key).isEmpty();
    }

    boolean standsAlone(String key) {
        return BARE.contains(key) || (isBuiltin(key) && minArguments(key) == 0 && !isFunction(key));
    }

    boolean isFunction(String key) {
        return maxArguments(key, true) >= 0;
    }

    boolean returnsText(String key) {
        return builtins.named(key).get(0).result() == Type.TEXT;
    }

    int minArguments(String key) {
        int minArguments = Integer.MAX_VALUE;
        for (Builtin overload : builtins.named(key)) {
            minArguments = Math.min(minArguments, overload.parameters().size());
        }
        return minArguments;
    }

    /** The most arguments that a built-in takes, or -1 if it has no form that gives a value and one is wanted. */
    int maxArguments(String key, boolean forValue) {
        int maxArguments = -1;
        for (Builtin overload : builtins.named(key)) {
            if (!forValue || overload.result() != Type.VOID) {
                maxArguments = Math.max(maxArguments, overload.parameters().size());
            }
        }
        return maxArguments;
    }

    String suggest(String word) {
        Set<String> words = new TreeSet<>(builtins.names());
        words.removeIf(name -> name.startsWith(".") || name.contains(" "));
        words.addAll(BARE);
        words.addAll(STATEMENTS);
        return Spelling.suggest(word, words);
    }
}
