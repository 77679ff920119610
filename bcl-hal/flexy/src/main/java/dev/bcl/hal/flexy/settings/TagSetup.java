package dev.bcl.hal.flexy.settings;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The fields of one tag. It is immutable, and holds only values that {@link TagField#normalize} has given. */
public final class TagSetup {
    /** A real memory tag without a name. */
    public static final TagSetup BLANK = new TagSetup(new EnumMap<>(TagField.class));

    private final EnumMap<TagField, String> fields;

    private TagSetup(EnumMap<TagField, String> fields) {
        this.fields = fields;
    }

    /** Throws {@link IllegalArgumentException} with the reason, if the field cannot take the value. */
    public TagSetup with(TagField field, String value) {
        String normal = field.normalize(value);
        if (normal.equals(text(field))) {
            return this;
        }
        EnumMap<TagField, String> changed = new EnumMap<>(fields);
        changed.put(field, normal);
        return new TagSetup(changed);
    }

    /** A copy without the fields that hold state or are commands. */
    public TagSetup settingsOnly() {
        EnumMap<TagField, String> kept = new EnumMap<>(fields);
        kept.keySet().retainAll(TagField.SETTINGS);
        return new TagSetup(kept);
    }

    public String text(TagField field) {
        String text = fields.get(field);
        return text != null ? text : field.initial();
    }

    public String name() {
        return text(TagField.NAME);
    }

    public TagType type() {
        return TagType.of(whole(TagField.TYPE));
    }

    public int whole(TagField field) {
        return text(field).isEmpty() ? 0 : Integer.parseInt(text(field));
    }

    public boolean isOn(TagField field) {
        return text(field).equals("1");
    }

    /** NaN if the field is empty, so that no value is above or below it. */
    public float real(TagField field) {
        return text(field).isEmpty() ? Float.NaN : Float.parseFloat(text(field));
    }

    /** Whether the tag is in one of some groups, such as {@code AC}. */
    public boolean isIn(String groups) {
        String upper = groups.toUpperCase(Locale.ROOT);
        return (upper.contains("A") && isOn(TagField.GROUP_A))
                || (upper.contains("B") && isOn(TagField.GROUP_B))
                || (upper.contains("C") && isOn(TagField.GROUP_C))
                || (upper.contains("D") && isOn(TagField.GROUP_D));
    }

    /** The fields that have been given a value, by their titles. */
    public Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        fields.forEach((field, value) -> given.put(field.title(), value));
        return given;
    }
}
