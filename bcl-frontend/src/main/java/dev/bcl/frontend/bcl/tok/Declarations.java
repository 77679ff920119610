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

    /** The DIM statements, wrapped into at most {@code maxLines} lines. */
    static List<String> of(TokImage image, List<Decoder.Line> lines, Labels labels, int maxLines) {
        Set<String> indexed = new HashSet<>();
        for (Decoder.Line line : lines) {
            for (int i = 1; i < line.items().size(); i++) {
                if (line.items().get(i).is("(")) {
                    indexed.add(line.items().get(i - 1).text());
                }
            }
        }
        List<String> declarations = new ArrayList<>();
        for (TokVariable variable : image.strings()) {
            if (variable.size() != DEFAULT_STRING_SIZE) {
                declarations.add(variable.written() + "(" + variable.size() + ")");
            } else if (!variable.isSystem()) {
                declarations.add(variable.written());
            }
        }
        for (TokVariable variable : image.integers()) {
            if (!variable.local() && !variable.isSystem()) {
                declarations.add(variable.written() + shape(variable, indexed.contains(variable.written()), labels));
            }
        }
        return wrap(declarations, maxLines);
    }

    private static String shape(TokVariable variable, boolean indexed, Labels labels) {
        if (variable.isFunction()) {
            return " <GOSUB " + labels.of(variable.codeOffset()) + ">";
        }
        if (variable.columns() > 0) {
            return "(" + variable.size() + ", " + variable.columns() + ")";
        }
        return variable.size() > 0 || indexed ? "(" + variable.size() + ")" : "";
    }

    private static List<String> wrap(List<String> declarations, int maxLines) {
        List<String> statements = new ArrayList<>();
        for (String declaration : declarations) {
            int last = statements.size() - 1;
            if (last < 0
                    || (statements.size() < maxLines && statements.get(last).length() + declaration.length() > WIDTH)) {
                statements.add("DIM " + declaration);
            } else {
                statements.set(last, statements.get(last) + ", " + declaration);
            }
        }
        return statements;
    }
}
