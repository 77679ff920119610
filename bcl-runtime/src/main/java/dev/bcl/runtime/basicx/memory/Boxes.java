package dev.bcl.runtime.basicx.memory;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Library;

/** The Java arrays that hold local arrays and whatever is passed by reference. A string takes an element for each byte. */
@Library("basicx")
public final class Boxes {
    /** A string starts with its length and its form. */
    public static final int HEADER = 2;

    private Boxes() {}

    @Builtin(name = ".INTEGERS", effect = Effect.PURE, safe = true)
    public static int[] integers(int count) {
        return new int[count];
    }

    @Builtin(name = ".REALS", effect = Effect.PURE, safe = true)
    public static float[] reals(int count) {
        return new float[count];
    }

    @Builtin(name = ".STRINGS", effect = Effect.PURE, safe = true)
    public static int[] strings(int count, int form) {
        int size = HEADER + Texts.capacity(form);
        int[] box = new int[count * size];
        for (int at = 0; at < box.length; at += size) {
            box[at + 1] = form;
            setText(box, at, "");
        }
        return box;
    }

    @Builtin(name = ".TEXT", effect = Effect.PURE, safe = true)
    public static String text(int[] box, int at) {
        return new String(box, at + HEADER, Math.min(box[at], Math.min(Texts.MAX_LENGTH, box.length - at - HEADER)));
    }

    @Builtin(name = ".SET_TEXT", effect = Effect.PURE, safe = true)
    public static void setText(int[] box, int at, String text) {
        String fitted = Texts.fit(text, box[at + 1]);
        box[at] = Math.min(fitted.length(), box.length - at - HEADER);
        for (int i = 0; i < box[at]; i++) {
            box[at + HEADER + i] = fitted.charAt(i);
        }
    }

    /** The offset of an index into an array parameter, whose bounds are the caller's. */
    @Builtin(name = ".INDEX", effect = Effect.PURE)
    public static int index(int index, int low, int count, String array) {
        return Checks.index(index, low, count, array);
    }
}
