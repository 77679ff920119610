package dev.bcl.hal.flexy.outbox;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Something that a script has sent, with a value for each of its kind's fields. It holds no password. */
public record OutboxMessage(Kind kind, List<String> values) {
    private static final int MAX_SHOWN_LENGTH = 2000;

    /** A service. */
    public enum Kind {
        MAIL("to cc subject body attachments"),
        SMS("to text"),
        TRAP("number text"),
        FTP("command server user path content"),
        HTTP("method url user headers body"),
        MQTT("topic payload qos retain"),
        IO("server address command"),
        SYNC("command");

        private final String fields;

        Kind(String fields) {
            this.fields = fields;
        }

        public List<String> fields() {
            return List.of(fields.split(" ", 0));
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The point that counts its messages. */
        public String point() {
            return "outbox." + key();
        }
    }

    static OutboxMessage of(Kind kind, Object... values) {
        return new OutboxMessage(kind, Stream.of(values).map(String::valueOf).toList());
    }

    public String get(String field) {
        return values.get(kind.fields().indexOf(field));
    }

    long size() {
        return values.stream().mapToLong(String::length).sum();
    }

    /** The fields that are not empty, on one line. */
    @Override
    public String toString() {
        StringJoiner line = new StringJoiner(" ");
        List<String> fields = kind.fields();
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i);
            if (!value.isEmpty()) {
                String shown = value.length() > MAX_SHOWN_LENGTH ? value.substring(0, MAX_SHOWN_LENGTH) + "..." : value;
                line.add(fields.get(i) + "="
                        + shown.replace("\r", "\\r").replace("\n", "\\n").replaceAll("[\\p{Cntrl}\\x80-\\x9F]", "?"));
            }
        }
        return line.toString();
    }
}
