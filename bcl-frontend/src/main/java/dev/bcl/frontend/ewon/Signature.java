package dev.bcl.frontend.ewon;

import dev.bcl.frontend.ir.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What a caller knows of a function.
 *
 * @param name in upper case, with its type sign
 * @param entry the entry point through which code in strings calls it
 * @param parameters {@code OBJECT} for a number by reference, which keeps its own type, and {@code GROWING_TEXT} for a
 *     string by reference
 */
record Signature(String name, int entry, List<Type> parameters) {
    static Signature of(Statement head, int entry) {
        List<Type> types = new ArrayList<>();
        for (Node parameter : head.parts()) {
            Type type = Symbols.typeOf(name(parameter).key());
            types.add(parameter instanceof Node.Name ? type : type == Type.TEXT ? Type.GROWING_TEXT : Type.OBJECT);
        }
        return new Signature(head.token().key(), entry, types);
    }

    static Token name(Node parameter) {
        return parameter instanceof Node.Name
                ? parameter.token()
                : parameter.parts().get(0).token();
    }

    /** Reads the words of a {@link #note} behind the first. */
    static Signature parse(List<String> words) {
        List<Type> types = new ArrayList<>();
        for (String type : words.subList(2, words.size())) {
            types.add(Type.valueOf(type));
        }
        return new Signature(words.get(1), Integer.parseInt(words.get(0)), types);
    }

    String note() {
        StringBuilder note = new StringBuilder("function " + entry + " " + name);
        for (Type type : parameters) {
            note.append(' ').append(type.name());
        }
        return note.toString();
    }

    Type result() {
        return Symbols.typeOf(name);
    }

    String procedure() {
        return "function" + entry;
    }
}
