package dev.bcl.runtime.ewon.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.strings.GrowingText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of characters. Its last dimension is the width of its strings, which are padded with blanks. */
@Library("ewon")
public final class TextArray extends ScriptArray {
    private record Span(int start, int length) {}

    private final byte[] characters;

    private TextArray(String name, int[] sizes, @Nullable Object last) {
        super(name, sizes);
        characters = new byte[claim(1, last)];
        Arrays.fill(characters, (byte) ' ');
    }

    @Builtin(name = ".dimText", effect = Effect.PURE)
    public static Object dimension(String name, Object sizes, @Nullable Object last) {
        return new TextArray(name, (int[]) sizes, last);
    }

    /** A part of the array, or of the string of the same name if the subscripts fit only that. */
    @Builtin(name = ".part", effect = Effect.PURE)
    public static String part(GrowingText string, @Nullable Object array, Object list, int range) {
        int[] subscripts = (int[]) list;
        TextArray meant = meant(array, subscripts.length - range, range != 0);
        return meant == null
                ? Texts.part(string, subscripts[0], subscripts[range])
                : meant.read(meant.span(subscripts, range));
    }

    @Builtin(name = ".setPart", effect = Effect.PURE)
    public static void setPart(GrowingText string, @Nullable Object array, Object list, int range, String value) {
        int[] subscripts = (int[]) list;
        TextArray meant = meant(array, subscripts.length - range, range != 0);
        if (meant == null) {
            Texts.setPart(string, subscripts[0], subscripts[range], value);
        } else {
            meant.write(meant.span(subscripts, range), value);
        }
    }

    private static @Nullable TextArray meant(@Nullable Object array, int count, boolean range) {
        if (array instanceof TextArray texts && (count > 1 || texts.sizes.length <= (range ? 1 : 2))) {
            return texts;
        }
        if (count > 1) {
            throw missing();
        }
        return null;
    }

    private Span span(int[] subscripts, int range) {
        int count = subscripts.length - range;
        int last = sizes.length - 1;
        if (count != sizes.length && (count != last || range != 0)) {
            throw wrongRank(count);
        }
        int row = 0;
        for (int i = 0; i < last; i++) {
            row = step(row, i, subscripts[i]);
        }
        if (count == last) {
            return new Span(row * sizes[last], sizes[last]);
        }
        int start = step(row, last, subscripts[last]);
        return new Span(
                start,
                Math.max(subscripts[last] - 1, Math.min(subscripts[last + range], sizes[last])) - subscripts[last] + 1);
    }

    private String read(Span span) {
        return new String(characters, span.start, span.length, ISO_8859_1);
    }

    private void write(Span span, String value) {
        System.arraycopy(Texts.fit(value, span.length).getBytes(ISO_8859_1), 0, characters, span.start, span.length);
    }

    @Override
    public Object get(int[] subscripts) {
        return read(span(subscripts, 0));
    }

    @Override
    public void set(int[] subscripts, Object value) {
        write(span(subscripts, 0), Any.text(value));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(characters);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextArray array
                && Arrays.equals(sizes, array.sizes)
                && Arrays.equals(characters, array.characters);
    }

    @Override
    public int bytes() {
        return characters.length;
    }
}
