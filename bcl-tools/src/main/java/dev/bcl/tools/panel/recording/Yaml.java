package dev.bcl.tools.panel.recording;

import dev.bcl.runtime.points.Values;
import java.util.Locale;

/** Writes values into a scenario. */
final class Yaml {
    private Yaml() {}

    /** A scalar that reads back as the same text, in a block and between braces. */
    static String scalar(Object value) {
        String text = Values.show(value);
        if (text.matches("-?[\\w/][\\w./$+-]*") && !text.equalsIgnoreCase("null")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            switch (c) {
                case '"', '\\' -> quoted.append('\\').append((char) c);
                case '\r' -> quoted.append("\\r");
                case '\n' -> quoted.append("\\n");
                default ->
                    quoted.append(
                            Character.isISOControl(c) || c == 0xA0
                                    ? String.format(Locale.ROOT, "\\x%02x", c)
                                    : Character.toString(c));
            }
        });
        return quoted.append('"').toString();
    }

    static String pair(String key, Object value) {
        return "{" + scalar(key) + ": " + scalar(value) + "}";
    }

    static String duration(long millis) {
        return millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms";
    }
}
