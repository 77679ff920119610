package dev.bcl.hal.flexy.settings;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.runtime.code.Fault;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Named values in a fixed order. Names match in any letter case. */
public final class SettingFields {
    private record Field(String name, String value) {}

    public static final int MAX_FIELDS = 10_000;

    /** How many pairs of {@code IOSrv0} and {@code IOSrvData0} the system settings have. */
    public static final int IO_SERVER_SLOTS = 10;

    /** The pilcrow between the {@code key:value} pairs in a field such as {@code IOSrvData0}. */
    public static final String PAIR_SEPARATOR = "\u00B6";

    private final Map<String, Field> fields = new LinkedHashMap<>();

    /** Fields from names and values in turn. */
    public static SettingFields of(String... namesAndValues) {
        SettingFields fields = new SettingFields();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return fields;
    }

    /** Reads the {@code key:value} pairs in the value of a field such as {@code IOSrvData0}. */
    public static SettingFields parsePairs(String text) {
        SettingFields fields = new SettingFields();
        for (String pair : text.split("[" + PAIR_SEPARATOR + "\r\n]", 0)) {
            String[] halves = pair.split(":", 2);
            if (halves.length == 2) {
                fields.put(halves[0], halves[1]);
            }
        }
        return fields;
    }

    public Optional<String> find(String name) {
        Field field = fields.get(key(name));
        return field == null ? Optional.empty() : Optional.of(field.value);
    }

    /** Empty if there is no such field. */
    public String get(String name) {
        return find(name).orElse("");
    }

    /** A field as a whole number from {@code min} to {@code max}, or {@code fallback} if it holds anything else. */
    public int number(String name, int min, int max, int fallback) {
        String text = get(name).strip();
        long number = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
        return number >= min && number <= max ? (int) number : fallback;
    }

    public void put(String name, String value) {
        Field old = fields.get(key(name));
        if (old == null && fields.size() == MAX_FIELDS) {
            throw new Fault(
                    EwonErrors.OUT_OF_MEMORY,
                    "out of memory: a block of settings has at most " + MAX_FIELDS + " fields");
        }
        fields.put(key(name), new Field(old == null ? name.trim() : old.name, value));
    }

    /** A copy, with other fields laid over it. */
    public SettingFields with(Map<String, String> others) {
        SettingFields copy = new SettingFields();
        copy.fields.putAll(fields);
        for (Map.Entry<String, String> other : others.entrySet()) {
            copy.put(other.getKey(), other.getValue());
        }
        return copy;
    }

    public SettingFields copy() {
        return with(Map.of());
    }

    public Map<String, String> asMap() {
        Map<String, String> map = new LinkedHashMap<>();
        fields.values().forEach(field -> map.put(field.name, field.value));
        return map;
    }

    private static String key(String name) {
        return name.trim().toUpperCase(Locale.ROOT);
    }
}
