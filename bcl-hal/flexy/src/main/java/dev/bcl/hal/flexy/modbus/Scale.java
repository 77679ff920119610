package dev.bcl.hal.flexy.modbus;

import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Tag;

/** A straight line from one number to another. */
record Scale(double factor, double offset) {
    static Scale of(TagSetup setup, TagField factor, TagField offset) {
        return new Scale(Double.parseDouble(setup.text(factor)), Double.parseDouble(setup.text(offset)));
    }

    double apply(double number) {
        return number * factor + offset;
    }

    double undo(double number) {
        return factor == 0 ? 0 : (number - offset) / factor;
    }

    /** A number as a tag takes it. A float would lose the low bits of a counter. */
    static Object valueFor(Tag tag, double number) {
        if (tag.type() == TagType.INTEGER || tag.type() == TagType.DWORD) {
            return (int) Math.round(number);
        }
        return (float) number;
    }
}
