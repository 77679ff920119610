package dev.bcl.frontend.bcl.tok;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Cuts a TOK's code into lines of tokens. */
final class Decoder {
    private static final int END_OF_PROGRAM = 0x01;
    private static final int END_OF_LINE = 0x02;
    private static final int STRING = 0x10;
    private static final int ZERO = 0x11;
    private static final int ONE = 0x12;
    private static final int BYTE = 0x13;
    private static final int WORD = 0x14;
    private static final int LONG = 0x15;
    private static final int INTEGER_VARIABLE = 0x60;
    private static final int STRING_VARIABLE = 0xC0;
    private static final List<String> EVENTS = List.of("ERROR", "TIMER1", "TIMER2", "TIMER3", "TIMER4", "CGI", "UDP");
    private static final String ESCAPED = "\t\n\r\\\"";
    private static final String ESCAPES = "tnr\\\"";

    /** A line of the source, and the code offset at which it starts. */
    record Line(int offset, List<Item> items) {}

    private final Vocabulary vocabulary = new Vocabulary();
    private final TokImage image;
    private final ByteBuffer code;
    private final List<Line> lines = new ArrayList<>();
    private final Deque<TokVariable> undeclaredLocals = new ArrayDeque<>();
    private List<Item> items = new ArrayList<>();

    Decoder(TokImage image) {
        this.image = image;
        this.code = image.code();
        for (TokVariable variable : image.integers()) {
            if (variable.local()) {
                undeclaredLocals.add(variable);
            }
        }
    }

    List<Line> decode() {
        lines.add(new Line(0, items));
        try {
            for (int token = next(); token != END_OF_PROGRAM; token = next()) {
                decode(token);
            }
        } catch (BufferUnderflowException e) {
            throw TokException.damaged("its code has no end");
        }
        if (!undeclaredLocals.isEmpty()) {
            throw damaged("no LOCAL statement has declared "
                    + undeclaredLocals.getFirst().name());
        }
        return lines;
    }

    private int next() {
        return code.get() & 0xFF;
    }

    private void decode(int token) {
        switch (token) {
            case END_OF_LINE -> {
                items = new ArrayList<>();
                lines.add(new Line(code.position(), items));
            }
            case STRING -> {
                String text = TokImage.text(code, code.position());
                code.position(code.position() + text.length() + 1);
                items.add(new Item(Item.Kind.STRING, quote(text)));
            }
            case ZERO, ONE, BYTE, WORD, LONG -> items.add(number(token));
            case INTEGER_VARIABLE -> items.add(variable(image.integers()));
            case STRING_VARIABLE -> items.add(variable(image.strings()));
            default -> keyword(token);
        }
    }

    private int constant(int token) {
        return switch (token) {
            case ZERO -> 0;
            case ONE -> 1;
            case BYTE -> code.get();
            case WORD -> code.getShort();
            case LONG -> code.getInt();
            default -> throw damaged("a number is missing");
        };
    }

    private Item number(int token) {
        int value = constant(token);
        if (expectsTarget() && token != ZERO) {
            return new Item(Item.Kind.TARGET, "", token == WORD ? value & 0xFFFF : value);
        }
        // Source has no negative constants but those in hexadecimal.
        String text = value < 0 ? "&H" + Integer.toHexString(value).toUpperCase(Locale.ROOT) : Integer.toString(value);
        return new Item(Item.Kind.NUMBER, text, value);
    }

    private boolean expectsTarget() {
        Item last = back(1);
        return last.is("GOTO")
                || last.is("GOSUB")
                || last.is("RETURN")
                || (last.is(",") && back(2).kind() == Item.Kind.TARGET);
    }

    private Item back(int count) {
        return items.size() < count ? new Item(Item.Kind.SYMBOL, "") : items.get(items.size() - count);
    }

    private Item variable(List<TokVariable> table) {
        int index = next();
        if (index >= table.size()) {
            throw damaged("variable " + index + " is not in its table");
        }
        return new Item(Item.Kind.VARIABLE, table.get(index).written());
    }

    private void keyword(int token) {
        Item item = vocabulary.find(token);
        if (item == null) {
            throw new TokException(
                    String.format("line %d has the token 0x%02X, whose meaning is not known", lines.size(), token));
        }
        if (item.is("*") && back(1).is("ON")) {
            event(constant(next()));
            return;
        }
        items.add(item);
        if (item.is("THEN") || item.is("ELSE")) {
            // Drop the jump offset: in source, the nesting implies it.
            code.getShort();
        } else if (item.is("LOCAL")) {
            locals(constant(next()) / Integer.BYTES);
        }
    }

    private void event(int number) {
        if (number < 0 || number >= EVENTS.size()) {
            throw new TokException(
                    "line " + lines.size() + " handles event " + number + ", whose meaning is not known");
        }
        items.add(new Item(Item.Kind.EVENT, EVENTS.get(number)));
    }

    /** The code keeps only how much room a LOCAL takes. Its names are the next in the table. */
    private void locals(int count) {
        if (count < 1 || count > undeclaredLocals.size()) {
            throw damaged(
                    "LOCAL declares " + count + " variables, and the table has " + undeclaredLocals.size() + " left");
        }
        StringJoiner names = new StringJoiner(", ");
        for (int i = 0; i < count; i++) {
            names.add(undeclaredLocals.remove().written());
        }
        items.add(new Item(Item.Kind.VARIABLE, names.toString()));
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (ESCAPED.indexOf(c) >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else if (c < ' ' || c > '~' || text.startsWith("_COMPILETIME_", i)) {
                quoted.append(String.format("\\x%02X", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    private TokException damaged(String what) {
        return TokException.damaged("in line " + lines.size() + ", " + what);
    }
}
