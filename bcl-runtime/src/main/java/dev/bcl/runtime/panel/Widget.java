package dev.bcl.runtime.panel;

import java.util.ArrayList;
import java.util.List;

/**
 * A point as the panel shows it.
 *
 * @param hint its unit, or for an entry an example of what to type
 * @param alarm the words for the alarm that it is in, or empty
 * @param acknowledge the point that takes {@code ack} for that alarm, or empty if it needs none
 */
public record Widget(
        Kind kind, String point, String label, double min, double max, String hint, String alarm, String acknowledge) {
    /** How a point is shown and operated. */
    public enum Kind {
        /** An input that stays at its min or its max. */
        SWITCH,
        /** An input that is at its max while it is held. */
        BUTTON,
        /** An input with a range. */
        SLIDER,
        /** Something that is sent each time it is entered, such as a card. */
        ENTRY,
        /** A number or text that both the program and the outside set. */
        FIELD,
        /** A bit that both set. */
        FLAG,
        /** An output that is on or off. */
        LAMP,
        /** An output with a range. */
        METER,

        /** A line of a display, as wide as its max. */
        LINE;

        /** Whether only the outside sets it. */
        public boolean isInput() {
            return this == SWITCH || this == BUTTON || this == SLIDER || this == ENTRY;
        }
    }

    /** A control from 0 to 1. */
    public static Widget of(Kind kind, String point, String label) {
        return new Widget(kind, point, label, 0, 1, "", "", "");
    }

    /** Controls labelled from 1, for the points that end in {@code first} and the numbers after it. */
    public static List<Widget> row(Kind kind, String stem, int first, int count) {
        List<Widget> row = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            row.add(of(kind, stem + (first + i), Integer.toString(i + 1)));
        }
        return row;
    }

    public Widget range(double from, double to) {
        return new Widget(kind, point, label, from, to, hint, alarm, acknowledge);
    }

    public Widget withHint(String text) {
        return new Widget(kind, point, label, min, max, text, alarm, acknowledge);
    }

    public Widget withAlarm(String text, String acknowledgedAt) {
        return new Widget(kind, point, label, min, max, hint, text, acknowledgedAt);
    }
}
