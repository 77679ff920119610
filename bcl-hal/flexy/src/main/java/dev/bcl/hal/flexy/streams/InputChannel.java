package dev.bcl.hal.flexy.streams;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.streams.Channel;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Numerals;

/** A file or an export that is read. */
final class InputChannel implements Channel {
    /** What one GET takes. */
    enum Unit {
        BLOCK,
        LINE,
        ITEM
    }

    /** Up to {@code count} characters from a position; none at the end. */
    interface Source {
        String read(long position, int count);
    }

    private static final int ITEM_BUFFER = 1000;
    private static final int READ_AHEAD = 1 << 15;

    private final Source source;
    private final long size;
    private final Unit unit;
    private String buffer = "";
    private long bufferStart;
    private long position;
    private boolean toldOfEnd;

    InputChannel(Source source, long size, Unit unit) {
        this.source = source;
        this.size = size;
        this.unit = unit;
    }

    static InputChannel of(String content, Unit unit) {
        return new InputChannel(
                (position, count) -> content.substring(
                        (int) Math.min(content.length(), position), (int) Math.min(content.length(), position + count)),
                content.length(),
                unit);
    }

    /** The next character, or -1. */
    private int peek() {
        if (position >= bufferStart + buffer.length()) {
            bufferStart = position;
            buffer = source.read(position, READ_AHEAD);
        }
        return buffer.isEmpty() ? -1 : buffer.charAt((int) (position - bufferStart));
    }

    private boolean skip(char wanted) {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    @Override
    public Object get(int max) {
        if (unit == Unit.ITEM) {
            return item(max == 0 ? ITEM_BUFFER : max);
        }
        StringBuilder text = new StringBuilder();
        for (int next = peek(); next >= 0 && text.length() < (max == 0 ? BLOCK : max); next = peek()) {
            text.append((char) next);
            position++;
            if (next == '\n' && unit == Unit.LINE) {
                break;
            }
        }
        return text.toString();
    }

    /** A string in quotes, or a real. Other text is given as it stands. */
    private Object item(int room) {
        if (peek() < 0) {
            if (toldOfEnd) {
                throw new Fault(EwonErrors.END_OF_FILE, "end of file; test EOF before GET");
            }
            toldOfEnd = true;
            return "";
        }
        while (peek() == ' ') {
            position++;
        }
        int quote = skip('"') ? '"' : skip('\'') ? '\'' : -1;
        StringBuilder text = new StringBuilder();
        for (int next = peek(); next >= 0 && (quote >= 0 || !endsItem(next)); next = peek()) {
            position++;
            // PUT has no escapes, so only a quote at the end of the item closes it.
            if (next == quote && endsItem(peek())) {
                break;
            }
            if (text.append((char) next).length() > room) {
                throw Errors.io(
                        "an item is longer than the " + room + " characters of the buffer; give GET a larger one");
            }
        }
        skip(';');
        skip('\r');
        skip('\n');
        Number number = quote < 0 ? Numerals.parse(text.toString()) : null;
        return number == null ? text.toString() : Any.of(number.floatValue());
    }

    private static boolean endsItem(int next) {
        return next < 0 || next == ';' || next == '\r' || next == '\n';
    }

    @Override
    public boolean atEnd() {
        return peek() < 0;
    }

    @Override
    public long size() {
        return size;
    }
}
