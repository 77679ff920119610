package dev.bcl.hal.flexy.system;

import dev.bcl.base.program.Effect;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The group TAG: one tag's fields are loaded, changed, and saved under the name that they then hold. */
@Library("ewon")
public final class TagGroup {
    private final Tags tags;
    private final Alarms alarms;
    private TagSetup block = TagSetup.BLANK;
    private @Nullable Tag loaded;
    /** The value when the tag was loaded, or null once the script has given one. */
    private @Nullable Object value;

    public TagGroup(Tags tags, Alarms alarms) {
        this.tags = tags;
        this.alarms = alarms;
    }

    @Builtin(
            name = "GETSYS TAG",
            effect = Effect.POLLS,
            usage = "GETSYS TAG, field$",
            summary = "A field of the loaded tag, as a string.")
    public String get(String name) {
        TagField field = field(name);
        if (loaded == null || field.isSetting()) {
            return block.text(field);
        }
        if (field == TagField.VALUE) {
            return value == null ? block.text(field) : loaded.type().show(value);
        }
        return tags.field(loaded, field);
    }

    @Builtin(
            name = "SETSYS TAG",
            effect = Effect.TIMED,
            usage = "SETSYS TAG, field$[, value]",
            summary = "Loads a tag, changes a field of the loaded one, or saves it.")
    public void set(String name, Object given) {
        if (name.equalsIgnoreCase("load")) {
            load(tags.find(given));
        } else if (name.equalsIgnoreCase("save")) {
            save();
        } else {
            TagField field = field(name);
            try {
                block = block.with(field, Any.text(given));
            } catch (IllegalArgumentException e) {
                throw Errors.invalid(field.title() + ": " + e.getMessage());
            }
            value = field == TagField.VALUE ? null : value;
        }
    }

    @Builtin(name = "SETSYS TAG", effect = Effect.TIMED)
    public void set(String name, int number) {
        if (name.equals("load")) {
            load(tags.numbered(number));
        } else {
            set(name, Any.of(number));
        }
    }

    @Builtin(name = "SETSYS TAG", effect = Effect.TIMED)
    public void set(String command) {
        if (command.equalsIgnoreCase("load")) {
            reset();
        } else if (command.equalsIgnoreCase("save")) {
            save();
        } else {
            throw SettingGroups.needsValue(command);
        }
    }

    private void load(Tag tag) {
        loaded = tag;
        block = tag.setup();
        value = tag.value();
    }

    private void save() {
        if (block.name().isEmpty()) {
            throw Errors.failed("a tag needs a Name before it is saved");
        }
        if (block.isOn(TagField.DO_DELETE)) {
            tags.delete(tags.find(block.name()));
            reset();
            return;
        }
        TagSetup saved = block;
        Object newValue = value != null ? value : saved.text(TagField.VALUE);
        Tag tag = tags.save(saved);
        try {
            if (saved.isOn(TagField.DO_SET_VALUE)) {
                tags.write(tag, newValue);
            }
            if (saved.isOn(TagField.DO_ACKNOWLEDGE)) {
                alarms.acknowledge(tag, "");
            }
        } finally {
            load(tag);
        }
    }

    private static TagField field(String name) {
        TagField field = TagField.named(name);
        if (field == null) {
            throw Errors.invalid("a tag has no field " + Errors.quote(name)
                    + Spelling.suggest(
                            name,
                            Stream.of(TagField.values()).map(TagField::title).toList()));
        }
        return field;
    }

    public void reset() {
        loaded = null;
        value = null;
        block = TagSetup.BLANK;
    }
}
