package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.TagKeywords;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;

/** The points {@code tag.Name}. Setting one is what its IO server would do, so it works on a read-only tag too. */
final class TagPoints implements PointSpace {
    private static final int MAX_TEXT_LENGTH = 1 << 16;

    private final Tags tags;
    private final TagKeywords keywords;

    TagPoints(Tags tags, TagKeywords keywords) {
        this.tags = tags;
        this.keywords = keywords;
    }

    @Override
    public String prefix() {
        return "tag";
    }

    /**
     * Finds the tag that a point names. Without a tag list, a program that computes tag names may use any name, so the
     * tag is created.
     */
    Tag tag(String prefix, String name) {
        keywords.bind();
        Tag tag = tags.named(name);
        if (tag == null
                && !tags.isListed()
                && keywords.computesNames()
                && TagField.isName(name)
                && tags.count() < Tags.MAX_TAGS) {
            return tags.find(name);
        }
        if (tag == null) {
            throw new PointException("unknown point " + prefix + "." + name + ": "
                    + (tags.isListed()
                            ? "the tag list has no such tag"
                            : "the program names no such tag, and there is no tag list")
                    + tags.suggest(name).replace("mean ", "mean " + prefix + "."));
        }
        return tag;
    }

    @Override
    public Point find(String name) {
        Tag tag = tag(prefix(), name);
        String point = "tag." + tag.name();
        return new PlainPoint(
                point,
                true,
                () -> Tags.pointValue(tag),
                value -> accept(point, tag, value),
                value -> tags.update(
                        tag, value instanceof Long bits ? Integer.valueOf(bits.intValue()) : value, Tag.GOOD));
    }

    private Object accept(String point, Tag tag, Object value) {
        return switch (tag.type()) {
            case BOOLEAN -> Integer.valueOf((int) Values.integer(point, value, 0, 1));
            case INTEGER -> Integer.valueOf(Values.int32(point, value));
            case DWORD -> Long.valueOf(Values.integer(point, value, 0, 0xFFFF_FFFFL));
            case STRING -> Values.text(point, value, MAX_TEXT_LENGTH);
            case REAL -> {
                String text = value.toString();
                if (text.equals("true") || text.equals("false")) {
                    yield Float.valueOf(text.equals("true") ? 1 : 0);
                }
                yield !tags.isListed() && Numerals.parse(text) == null
                        ? Values.text(point, value, MAX_TEXT_LENGTH)
                        : Float.valueOf(Values.real(point, value));
            }
        };
    }
}
