package dev.bcl.runtime.basicx.memory;

import dev.bcl.base.program.ScalarType;
import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.Cell;

/** The bytes of one variable, which stays where the compiled program keeps it. */
final class Slot {
    final int address;
    final int size;
    final ScalarType type;
    final String name;
    private final int form;

    /** A Java array, or the {@link Cell} of a plain variable. */
    private final Object holder;

    Slot(int address, int size, ScalarType type, int form, String name, Object holder) {
        this.address = address;
        this.size = size;
        this.type = type;
        this.form = form;
        this.name = name;
        this.holder = holder;
    }

    int peek(int offset) {
        return element(offset / type.size) >> (offset % type.size * Byte.SIZE) & 0xFF;
    }

    void poke(int offset, int value) {
        int index = offset / type.size;
        int shift = offset % type.size * Byte.SIZE;
        int bits = (element(index) & ~(0xFF << shift)) | value << shift;
        bits = type == ScalarType.INTEGER ? (short) bits : bits;
        if (holder instanceof int[] integers) {
            integers[index] = bits;
        } else if (holder instanceof float[] reals) {
            reals[index] = Float.intBitsToFloat(bits);
        } else if (type == ScalarType.STRING) {
            int[] box = boxed();
            box[index] = bits;
            ((Cell) holder).set(Texts.fit(Boxes.text(box, 0), form));
        } else if (type == ScalarType.SINGLE) {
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
        } else if (type == ScalarType.STRING) {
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
