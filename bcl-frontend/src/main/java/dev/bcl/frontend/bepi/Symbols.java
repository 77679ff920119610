package dev.bcl.frontend.bepi;

import dev.bcl.base.bepi.BepiMetadata;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declared variables and those of the interface. Names match exactly. */
final class Symbols {
    static final List<String> RESERVED =
            List.of("return", "if", "else", "endif", "for", "endfor", "call", "sub", "subend");

    private static final int MAX_NAME_LENGTH = 32;
    private static final int MAX_VARIABLES = 10_000;
    private static final int MAX_ELEMENTS = 1 << 20;

    /** A variable of the Variables section. */
    record Declared(Token name, Width width, Variable variable) {}

    private final Map<String, InterfaceVariable> predefined = InterfaceVariable.all();
    private final Map<String, Declared> declared = new LinkedHashMap<>();
    private final Diagnostics diagnostics;
    private long elements;

    Symbols(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Checks a name that a program gives to a variable or subroutine. */
    static void checkName(Token name) {
        String text = name.text();
        if (!name.isWord()) {
            throw name.unexpected("a name");
        }
        for (int i = 0; i < text.length(); i++) {
            if (name.isNumber() || text.charAt(i) > 'z' || text.charAt(i) == '_') {
                throw new SyntaxError(
                        name.at(), "a name starts with a letter, and has only the letters A to Z and digits");
            }
        }
        if (text.length() > MAX_NAME_LENGTH) {
            throw new SyntaxError(
                    name.at(),
                    "a name has at most " + MAX_NAME_LENGTH + " characters, and this one has " + text.length());
        }
        if (RESERVED.contains(text.toLowerCase(Locale.ROOT))) {
            throw new SyntaxError(name.at(), "'" + text + "' is a reserved word, so it cannot be a name");
        }
    }

    /** Takes a line such as {@code u8 Levels[4]}. A wrong one still declares its name, so that no use is an error too. */
    void declare(Line line) {
        Token type = line.take();
        Width width = Width.of(type);
        if (width == null) {
            type.unexpected("u8, u16, u32 or End").reportTo(diagnostics);
            if (!line.peek().isWord()) {
                return;
            }
        }
        Token name = line.take();
        if (predefined.containsKey(name.text())) {
            throw new SyntaxError(name.at(), name.text() + " is an interface variable, which must not be declared");
        }
        Declared earlier = declared.get(name.text());
        if (earlier != null) {
            throw new SyntaxError(
                    name.at(),
                    name.text() + " is already declared in line "
                            + earlier.name.at().line());
        }
        if (declared.size() == MAX_VARIABLES) {
            throw diagnostics.limit(name.at(), "there are more variables than the limit of " + MAX_VARIABLES);
        }
        boolean array = line.accept("[");
        List<Integer> dimensions = array ? List.of(MAX_ELEMENTS) : List.of();
        try {
            checkName(name);
            dimensions = array ? List.of(size(line)) : dimensions;
            line.expectEnd();
        } finally {
            Variable variable = Variable.global(name.text(), array ? Type.INT_ARRAY : Type.INT, dimensions);
            declared.put(name.text(), new Declared(name, width == null ? Width.U32 : width, variable));
        }
    }

    private int size(Line line) {
        Position at = line.peek().at();
        long size = line.number("the number of elements");
        if (size == 0) {
            throw new SyntaxError(at, "an array has at least one element");
        }
        if (elements + size > MAX_ELEMENTS) {
            throw new SyntaxError(at, "the arrays have more elements than the limit of " + MAX_ELEMENTS);
        }
        line.expect("]");
        elements += size;
        return (int) size;
    }

    @Nullable
    InterfaceVariable predefined(Token name) {
        return predefined.get(name.text());
    }

    Declared declared(Token name) {
        Declared found = declared.get(name.text());
        if (found != null) {
            return found;
        }
        List<String> known = new ArrayList<>(declared.keySet());
        known.addAll(predefined.keySet());
        for (String other : known) {
            if (name.is(other)) {
                throw new SyntaxError(
                        name.at(),
                        name.text() + " is not declared; letter case counts, so did you mean " + other + "?");
            }
        }
        String nearest = Spelling.suggest(name.text(), known);
        throw new SyntaxError(
                name.at(),
                name.text() + " is not declared" + (nearest.isEmpty() ? " in the Variables section" : nearest));
    }

    List<Variable> globals() {
        List<Variable> globals = new ArrayList<>();
        for (Declared each : declared.values()) {
            globals.add(each.variable);
        }
        return globals;
    }

    BepiMetadata metadata() {
        Map<String, Long> maxValues = new LinkedHashMap<>();
        for (Declared each : declared.values()) {
            maxValues.put(each.name.text(), each.width.max);
        }
        return new BepiMetadata(maxValues);
    }
}
