package dev.bcl.frontend.bcl.tok;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The DIM statements for a TOK's tables. */
final class Declarations {
    private static final int DEFAULT_STRING_SIZE = 256;
    private static final int WIDTH = 100;

    private Declarations() {}

    /** The statements, at most that many. */
    static List<String> of(Image image, List<Decoder.Line> lines, Labels labels, int most) {
        Set<String> indexed = new HashSet<>();
        for (Decoder.Line line : lines) {
            for (int i = 1; i < line.items().size(); i++) {
                if (line.items().get(i).is("(")) {
                    indexed.add(line.items().get(i - 1).text());
                }
            }
        }
        List<String> declarations = new ArrayList<>();
        for (Slot slot : image.strings()) {
            if (slot.size() != DEFAULT_STRING_SIZE) {
                declarations.add(slot.written() + "(" + slot.size() + ")");
            } else if (!slot.isSystem()) {
                declarations.add(slot.written());
            }
        }
        for (Slot slot : image.integers()) {
            if (!slot.local() && !slot.isSystem()) {
                declarations.add(slot.written() + shape(slot, indexed.contains(slot.written()), labels));
            }
        }
        return wrap(declarations, most);
    }

    private static String shape(Slot slot, boolean indexed, Labels labels) {
        if (slot.isFunction()) {
            return " <GOSUB " + labels.of(slot.codeOffset()) + ">";
        }
        if (slot.columns() > 0) {
            return "(" + slot.size() + ", " + slot.columns() + ")";
        }
        return slot.size() > 0 || indexed ? "(" + slot.size() + ")" : "";
    }

    private static List<String> wrap(List<String> declarations, int most) {
        List<String> statements = new ArrayList<>();
        for (String declaration : declarations) {
            int last = statements.size() - 1;
            if (last < 0
                    || (statements.size() < most && statements.get(last).length() + declaration.length() > WIDTH)) {
                statements.add("DIM " + declaration);
            } else {
                statements.set(last, statements.get(last) + ", " + declaration);
            }
        }
        return statements;
    }
}
