package dev.bcl.runtime.basicx.memory;

import dev.bcl.base.program.ScalarType;
import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.Cell;

/** A view of one variable as bytes. The value itself stays in the compiled program's field or array. */
final class VariableBytes {
    final int address;
    final int size;
    final ScalarType type;
    final String name;
    private final int form;

    /** A Java array, or the {@link Cell} of a plain variable. */
    private final Object storage;

    VariableBytes(int address, int size, ScalarType type, int form, String name, Object storage) {
        this.address = address;
        this.size = size;
        this.type = type;
        this.form = form;
        this.name = name;
        this.storage = storage;
    }

    int peek(int offset) {
        return element(offset / type.size) >> (offset % type.size * Byte.SIZE) & 0xFF;
    }

    void poke(int offset, int value) {
        int index = offset / type.size;
        int shift = offset % type.size * Byte.SIZE;
        int bits = (element(index) & ~(0xFF << shift)) | value << shift;
        bits = type == ScalarType.INTEGER ? (short) bits : bits;
        if (storage instanceof int[] integers) {
            integers[index] = bits;
        } else if (storage instanceof float[] reals) {
            reals[index] = Float.intBitsToFloat(bits);
        } else if (type == ScalarType.STRING) {
            int[] box = boxed();
            box[index] = bits;
            ((Cell) storage).set(Texts.fit(Boxes.text(box, 0), form));
        } else if (type == ScalarType.SINGLE) {
            ((Cell) storage).set(Float.intBitsToFloat(bits));
        } else {
            ((Cell) storage).set(bits);
        }
    }

    private int element(int index) {
        if (storage instanceof int[] integers) {
            return integers[index];
        } else if (storage instanceof float[] reals) {
            return Float.floatToRawIntBits(reals[index]);
        } else if (type == ScalarType.STRING) {
            return boxed()[index];
        }
        Object value = ((Cell) storage).get();
        return value instanceof Float real ? Float.floatToRawIntBits(real) : (Integer) value;
    }

    private int[] boxed() {
        int[] box = Boxes.strings(1, form);
        Boxes.setText(box, 0, (String) ((Cell) storage).get());
        return box;
    }
}
