package dev.bcl.runtime.basicx.memory;

import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.Cell;

/** The bytes of one variable, which stays where the compiled program keeps it. */
final class Slot {
    final int address;
    final int size;
    final Shape shape;
    final String name;
    private final int form;

    /** A Java array, or the {@link Cell} of a plain variable. */
    private final Object holder;

    Slot(int address, int size, Shape shape, int form, String name, Object holder) {
        this.address = address;
        this.size = size;
        this.shape = shape;
        this.form = form;
        this.name = name;
        this.holder = holder;
    }

    int peek(int offset) {
        return element(offset / shape.size) >> (offset % shape.size * Byte.SIZE) & 0xFF;
    }

    void poke(int offset, int value) {
        int index = offset / shape.size;
        int shift = offset % shape.size * Byte.SIZE;
        int bits = (element(index) & ~(0xFF << shift)) | value << shift;
        bits = shape == Shape.INTEGER ? (short) bits : bits;
        if (holder instanceof int[] integers) {
            integers[index] = bits;
        } else if (holder instanceof float[] reals) {
            reals[index] = Float.intBitsToFloat(bits);
        } else if (shape == Shape.STRING) {
            int[] box = boxed();
            box[index] = bits;
            ((Cell) holder).set(Texts.fit(Boxes.text(box, 0), form));
        } else if (shape == Shape.SINGLE) {
            ((Cell) holder).set(Float.intBitsToFloat(bits));
        } else {
            ((Cell) holder).set(bits);
        }
    }

    private int element(int index) {
        if (holder instanceof int[] integers) {
            return integers[index];
        } else if (holder instanceof float[] reals) {
            return Float.floatToRawIntBits(reals[index]);
        } else if (shape == Shape.STRING) {
            return boxed()[index];
        }
        Object value = ((Cell) holder).get();
        return value instanceof Float real ? Float.floatToRawIntBits(real) : (Integer) value;
    }

    private int[] boxed() {
        int[] box = Boxes.strings(1, form);
        Boxes.setText(box, 0, (String) ((Cell) holder).get());
        return box;
    }
}
