package dev.bcl.hal.flexy.exports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Tag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/**
 * Exports as records of bytes, each number with its high byte first. The header has five integers: the revision, the
 * size of a record, the number of records, and two that are 0.
 */
final class BinaryExport {
    private static final int REVISION = 2;
    private static final int HEADER = 20;
    private static final int VALUE_RECORD = 20;
    private static final int SAMPLE_RECORD = 16;

    private BinaryExport() {}

    /** The id, the value, the alarm's status and type, and in 16 bits each the quality and the tag's type. */
    static String values(List<Tag> tags) {
        ByteBuffer out = start(VALUE_RECORD, tags.size());
        for (Tag tag : tags) {
            out.putInt(tag.id())
                    .putInt(bits(tag.type(), tag.number()))
                    .putInt(tag.status().code())
                    .putInt(tag.alarmType().code())
                    .putShort((short) tag.quality())
                    .putShort((short) tag.type().code());
        }
        return ISO_8859_1.decode(out.flip()).toString();
    }

    /** The time, the id, the value, a byte each for the quality and for being a first value, and the tag's type. */
    static String samples(List<Tag> tags, List<History.Sample> samples) {
        Map<Integer, TagType> types = tags.stream().collect(Collectors.toMap(Tag::id, Tag::type));
        ByteBuffer out = start(SAMPLE_RECORD, samples.size());
        for (History.Sample sample : samples) {
            TagType type = types.getOrDefault(sample.tag(), TagType.REAL);
            out.putInt((int) sample.time())
                    .putInt(sample.tag())
                    .putInt(bits(type, sample.value()))
                    .put((byte) sample.quality())
                    .put((byte) (sample.initial() ? 1 : 0))
                    .putShort((short) type.code());
        }
        return ISO_8859_1.decode(out.flip()).toString();
    }

    private static ByteBuffer start(int size, int count) {
        return ByteBuffer.allocate(HEADER + size * count)
                .putInt(REVISION)
                .putInt(size)
                .putInt(count)
                .putLong(0);
    }

    private static int bits(TagType type, double value) {
        return type == TagType.INTEGER || type == TagType.DWORD
                ? (int) (long) value
                : Float.floatToIntBits((float) value);
    }

    static String gzip(String content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content.getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(ISO_8859_1);
    }
}
