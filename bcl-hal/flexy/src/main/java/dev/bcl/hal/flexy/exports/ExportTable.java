package dev.bcl.hal.flexy.exports;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.text.Html;
import dev.bcl.runtime.code.Fault;
import java.util.Arrays;
import java.util.List;

/** Writes rows as text or as an HTML table. A cell that is a {@link Unquoted} is written without quotes. */
final class ExportTable {
    static final String LINE_END = "\r\n";

    /** The maximum number of characters in an export. */
    private static final int MAX_LENGTH = 96 << 20;

    /** A number, as it is to be shown. */
    record Unquoted(String text) {}

    private final StringBuilder out = new StringBuilder();
    private final boolean html;

    ExportTable(boolean html, List<String> titles) {
        this.html = html;
        out.append(html ? "<table>" + LINE_END : "");
        write(titles, "th");
    }

    static Unquoted unquoted(long number) {
        return new Unquoted(Long.toString(number));
    }

    void row(Object... cells) {
        write(Arrays.asList(cells), "td");
    }

    private void write(List<?> cells, String element) {
        out.append(html ? "<tr>" : "");
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i);
            String text = cell instanceof Unquoted unquoted ? unquoted.text : cell.toString();
            if (html) {
                out.append('<')
                        .append(element)
                        .append('>')
                        .append(Html.escape(text))
                        .append("</")
                        .append(element)
                        .append('>');
            } else {
                out.append(i == 0 ? "" : ";").append(cell instanceof Unquoted ? text : quote(text));
            }
        }
        out.append(html ? "</tr>" : "").append(LINE_END);
        checkSize(out.length());
    }

    /** Refuses a table of this many characters if it is past the limit. */
    static void checkSize(long characters) {
        if (characters > MAX_LENGTH) {
            throw new Fault(
                    EwonErrors.OUT_OF_MEMORY,
                    "out of memory: an export has at most " + (MAX_LENGTH >> 20) + " MiB; narrow it with $st");
        }
    }

    /** A line break becomes a blank, so that each row is one line. */
    private static String quote(String text) {
        return '"' + oneLine(text).replace("\"", "\\\"") + '"';
    }

    static String oneLine(String text) {
        return text.replace('\r', ' ').replace('\n', ' ');
    }

    String finish() {
        return out + (html ? "</table>" + LINE_END : "");
    }
}
