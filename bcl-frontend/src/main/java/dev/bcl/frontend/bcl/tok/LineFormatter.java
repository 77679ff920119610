package dev.bcl.frontend.bcl.tok;

import java.util.List;

/** Writes lines of tokens as a person would, with blanks, colons between statements, and blocks indented. */
final class LineFormatter {
    private static final int MAX_INDENT_DEPTH = 20;

    private final Labels labels;
    private int depth;

    LineFormatter(Labels labels) {
        this.labels = labels;
    }

    /** The next line, without its label. */
    String line(List<Item> items) {
        if (items.isEmpty()) {
            return "";
        }
        Item first = items.get(0);
        int indent = first.is("ENDIF") || first.is("ELSE") || first.is("NEXT") ? depth - 1 : depth;
        StringBuilder text = new StringBuilder("  ".repeat(Math.max(0, Math.min(indent, MAX_INDENT_DEPTH))));
        boolean awaitsJump = false;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean endsOn = awaitsJump && (item.is("GOTO") || item.is("GOSUB"));
            awaitsJump = item.is("ON") || (awaitsJump && !endsOn);
            text.append(i == 0 ? "" : endsOn ? " " : gap(items, i));
            text.append(item.kind() == Item.Kind.TARGET ? Integer.toString(labels.of(item.value())) : item.text());
            boolean opens = item.is("FOR") || (item.is("THEN") && i == items.size() - 1);
            depth = Math.max(0, depth + (opens ? 1 : item.is("NEXT") || item.is("ENDIF") ? -1 : 0));
        }
        return text.toString();
    }

    /** What stands before an item. */
    private static String gap(List<Item> items, int index) {
        Item last = items.get(index - 1);
        Item item = items.get(index);
        if (startsStatement(items, index)) {
            return " : ";
        }
        boolean applies = item.is("(") && (last.kind() == Item.Kind.FUNCTION || last.kind() == Item.Kind.VARIABLE);
        boolean sign = (last.is("-") || last.is("+"))
                && (index < 2 || !items.get(index - 2).endsOperand());
        boolean joined =
                applies || sign || last.is("(") || item.is(")") || item.is(",") || (compares(last) && compares(item));
        return joined ? "" : " ";
    }

    private static boolean startsStatement(List<Item> items, int index) {
        Item last = items.get(index - 1);
        boolean complete = last.endsOperand() || last.is("RETURN") || last.is("ENDIF");
        boolean mayTakeName = last.is("NEXT") || last.is("END");
        return switch (items.get(index).kind()) {
            case STATEMENT -> complete || mayTakeName;
            case VARIABLE ->
                complete
                        || (mayTakeName
                                && index + 1 < items.size()
                                && items.get(index + 1).is("="));
            default -> false;
        };
    }

    private static boolean compares(Item item) {
        return item.is("<") || item.is("=") || item.is(">");
    }
}
