package dev.bcl.hal.flexy.tags;

import dev.bcl.hal.flexy.settings.FieldBlocks;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.state.State;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The values of the retentive tags, by name. Each change is written at once. */
final class RetentiveValues {
    private static final String RECORD = "flexy-retentive-tags";

    private final State state;
    private Map<String, String> values = new LinkedHashMap<>();

    RetentiveValues(State state) {
        this.state = state;
    }

    void boot() {
        values = FieldBlocks.read(state, RECORD);
    }

    void restore(Tag tag) {
        String text = values.get(key(tag));
        if (tag.retentive && text != null && (tag.type() == TagType.STRING || Numerals.parse(text) != null)) {
            tag.value = tag.type().convert(text);
        }
    }

    void keep(Tag tag) {
        values.put(key(tag), tag.type() == TagType.DWORD ? tag.type().show(tag.value) : tag.value.toString());
        FieldBlocks.write(state, RECORD, values);
    }

    private static String key(Tag tag) {
        return tag.name().toUpperCase(Locale.ROOT);
    }
}
