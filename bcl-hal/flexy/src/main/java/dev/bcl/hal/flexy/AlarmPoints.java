package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;

/** The points {@code alarm.Name}: the ALSTAT of a tag. Setting one to 3 acknowledges the alarm, as an operator would. */
record AlarmPoints(TagPoints tags, Alarms alarms) implements PointSpace {
    @Override
    public String prefix() {
        return "alarm";
    }

    @Override
    public Point find(String name) {
        Tag tag = tags.tag(prefix(), name);
        String point = "alarm." + tag.name();
        return new PlainPoint(
                point,
                true,
                () -> tag.status().code(),
                value -> {
                    if (!value.toString().equalsIgnoreCase("ack")
                            && !value.toString().equals("3")) {
                        throw new PointException(
                                point + " takes only ack or 3, which acknowledges the alarm, not '" + value + "'");
                    }
                    return value;
                },
                value -> alarms.acknowledge(tag, ""));
    }
}
