package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.basicx.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables that escape, by being passed by reference or having their address taken, and holds all else that
 * must be known of the whole program before variables are laid out. A first lowering fills it in, and a second makes
 * the code. A variable is known by the token that declares it.
 */
final class EscapeAnalysis {
    /** The variables that must be boxed. */
    final Set<Token> referenced = new HashSet<>();

    /** The ByRef parameters for which a copy does as well, since nothing else can reach the variable meanwhile. */
    final Set<Token> copied = new HashSet<>();

    /** The string literal that names each block data object's file. */
    final Map<Token, Token> sources = new HashMap<>();

    /** The data of each block data object. */
    final Map<Token, DataTable> tables = new HashMap<>();

    /** Whether an array that does not start at 1 is passed to a parameter with empty brackets. */
    boolean passesOtherBounds;

    int codeSize;

    private final Set<Token> addressed = new HashSet<>();
    private final Map<Token, Set<Token>> arguments = new HashMap<>();

    /** Records that a variable needs an address. If it is a ByRef parameter, so does each variable passed to it. */
    void address(Token variable) {
        Deque<Token> open = new ArrayDeque<>(List.of(variable));
        while (!open.isEmpty()) {
            Token next = open.remove();
            if (addressed.add(next)) {
                open.addAll(arguments.getOrDefault(next, Set.of()));
            }
        }
    }

    void pass(Token variable, Token parameter) {
        referenced.add(variable);
        arguments.putIfAbsent(parameter, new HashSet<>());
        requireNonNull(arguments.get(parameter)).add(variable);
        if (addressed.contains(parameter)) {
            address(variable);
        }
    }

    boolean isAddressed(Token variable) {
        return addressed.contains(variable);
    }
}
