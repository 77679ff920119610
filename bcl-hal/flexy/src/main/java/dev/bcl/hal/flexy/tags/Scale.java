package dev.bcl.hal.flexy.tags;

import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;

/** A linear conversion, {@code number * factor + offset}, such as that from a raw value to a tag's value. */
public record Scale(double factor, double offset) {
    public static Scale of(TagSetup setup, TagField factor, TagField offset) {
        return new Scale(Double.parseDouble(setup.text(factor)), Double.parseDouble(setup.text(offset)));
    }

    public double apply(double number) {
        return number * factor + offset;
    }

    public double undo(double number) {
        return factor == 0 ? 0 : (number - offset) / factor;
    }

    /**
     * A number in the class that a tag takes: an Integer for a whole type, since a float would lose the low bits of a
     * counter.
     */
    public static Object valueFor(Tag tag, double number) {
        if (tag.type() == TagType.INTEGER || tag.type() == TagType.DWORD) {
            return (int) Math.round(number);
        }
        return (float) number;
    }
}
