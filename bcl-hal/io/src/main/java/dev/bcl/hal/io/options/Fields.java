package dev.bcl.hal.io.options;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A setting of the form {@code NAME={key: value, ...}}, whose second part is YAML. Every error in it is a {@link
 * UsageException}, which never quotes the whole setting, since that may hold a password.
 */
public final class Fields {
    private final Setting setting;
    private final String name;
    private final Map<String, String> values = new LinkedHashMap<>();

    public Fields(Setting given) {
        int equals = given.value().indexOf('=');
        name = given.value().substring(0, Math.max(0, equals)).strip();
        Origin origin = given.origin();
        String label = origin.place().isEmpty() ? "--" + given.option().key() : origin.label();
        setting = new Setting(
                given.option(), given.value(), origin.withLabel((label + " " + name).strip()), given.folder());
        if (name.isEmpty() || !parse(given.value().substring(equals + 1))) {
            throw wrong("write it as " + given.option().value());
        }
    }

    private boolean parse(String text) {
        String key = null;
        int mappings = 0;
        try {
            LoadSettings yaml = LoadSettings.builder().build();
            Parser events = new ParserImpl(yaml, new StreamReader(yaml, text));
            while (events.hasNext()) {
                Event event = events.next();
                if (event instanceof ScalarEvent scalar && mappings == 1) {
                    if (key != null && values.put(key, scalar.getValue()) != null) {
                        throw wrong("'" + key + "' is given twice");
                    }
                    key = key == null ? scalar.getValue() : null;
                } else if (event.getEventId() == Event.ID.MappingStart) {
                    mappings++;
                }
                if (mappings > 1
                        || event.getEventId() == Event.ID.SequenceStart
                        || event.getEventId() == Event.ID.Alias) {
                    return false;
                }
            }
        } catch (YamlEngineException e) {
            return false;
        }
        return mappings == 1;
    }

    /** A mapping of a file in the form that a setting holds. */
    public static String write(YamlFile file, Node mapping) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (NodeTuple entry : file.entries(mapping)) {
            text.add(quote(file.text(entry.getKeyNode())) + ": " + quote(file.text(entry.getValueNode())));
        }
        return text.toString();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c != '"' && c != '\\' && !Character.isISOControl(c);
            quoted.append(plain ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
        }
        return quoted.append('"').toString();
    }

    public String name() {
        return name;
    }

    /** All keys with their values. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Refuses any other key. */
    public void allow(List<String> keys) {
        for (String key : values.keySet()) {
            if (!keys.contains(key)) {
                String suggestion = Spelling.suggest(key, keys);
                throw wrong("unknown key '" + key + "'"
                        + (suggestion.isEmpty() ? "; here it takes " + String.join(", ", keys) : suggestion));
            }
        }
    }

    /** The one of some keys that is given. */
    public String oneOf(List<String> keys) {
        List<String> given = keys.stream().filter(values::containsKey).toList();
        if (given.size() != 1) {
            String hint = values.keySet().stream()
                    .map(key -> given.isEmpty() && key.length() > 2 ? Spelling.suggest(key, keys) : "")
                    .filter(suggestion -> !suggestion.isEmpty())
                    .findFirst()
                    .orElse("");
            throw wrong("give " + (given.isEmpty() ? "" : "only ") + "one of " + String.join(", ", keys) + hint);
        }
        return given.get(0);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public Optional<String> optional(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** A value that must be there. */
    public String text(String key) {
        return optional(key).filter(text -> !text.isBlank()).orElseThrow(() -> wrong("'" + key + "' needs a value"));
    }

    public Path path(String key) {
        return setting.resolve(text(key));
    }

    /** Decimal, or hexadecimal after {@code 0x}. */
    public int integer(String key, int min, int max, int otherwise) {
        try {
            return has(key) ? (int) Values.integer(key, text(key), min, max) : otherwise;
        } catch (PointException e) {
            throw wrong(e.getMessage());
        }
    }

    public double real(String key, double otherwise) {
        try {
            double real = has(key) ? new BigDecimal(text(key)).doubleValue() : otherwise;
            if (Double.isFinite(real)) {
                return real;
            }
        } catch (NumberFormatException e) {
            // Reported like a number that is too large.
        }
        throw wrong(key + " takes a number such as 0.1, not '" + text(key) + "'");
    }

    public boolean flag(String key, boolean otherwise) {
        return choice(key, List.of("true", "false"), Boolean.toString(otherwise))
                .equals("true");
    }

    /** One of some words in lower case. */
    public String choice(String key, List<String> words, String otherwise) {
        String word = has(key) ? text(key).toLowerCase(Locale.ROOT) : otherwise;
        if (!words.contains(word)) {
            throw wrong(key + " takes " + String.join(" or ", words) + ", not '" + text(key) + "'");
        }
        return word;
    }

    /** A constant by its name in any letter case. */
    public <E extends Enum<E>> E choice(String key, E otherwise) {
        List<String> words = Stream.of(otherwise.getDeclaringClass().getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        String word = choice(key, words, otherwise.name().toLowerCase(Locale.ROOT));
        return Enum.valueOf(otherwise.getDeclaringClass(), word.toUpperCase(Locale.ROOT));
    }

    /** From a millisecond to an hour. */
    public Duration duration(String key, Duration otherwise) {
        String text = has(key) ? text(key) : null;
        Duration duration;
        try {
            duration = text == null ? otherwise : Duration.ofNanos(Durations.parse(text));
        } catch (IllegalArgumentException e) {
            throw wrong(key + ": " + e.getMessage());
        }
        if (duration.toMillis() < 1 || duration.compareTo(Duration.ofHours(1)) > 0) {
            throw wrong(key + " takes 1ms to 1h, not " + text);
        }
        return duration;
    }

    public UsageException wrong(@Nullable String why) {
        return setting.wrong(why);
    }
}
