package dev.bcl.runtime.ewon.values;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of reals. */
@Library("ewon")
public final class RealArray extends ScriptArray {
    private static final float[] NONE = {};

    private final float[] elements;
    /** The elements if there is one dimension, so that one check of a subscript also checks the rank. */
    private final float[] vector;
    /** The sizes if there are two dimensions, else 0. */
    private final int rows;

    private final int columns;

    private RealArray(String name, int[] sizes, @Nullable Object last) {
        super(name, sizes);
        elements = new float[claim(Float.BYTES, last)];
        vector = sizes.length == 1 ? elements : NONE;
        rows = sizes.length == 2 ? sizes[0] : 0;
        columns = sizes.length == 2 ? sizes[1] : 0;
    }

    /** Room for the sizes or subscripts of an array. */
    @Builtin(name = ".list", effect = Effect.PURE, safe = true)
    public static Object list(int count) {
        return new int[count];
    }

    @Builtin(name = ".with", effect = Effect.PURE, safe = true)
    public static Object with(Object list, int index, int value) {
        ((int[]) list)[index] = value;
        return list;
    }

    @Builtin(name = ".dimReal", effect = Effect.PURE)
    public static Object dimension(String name, Object sizes, @Nullable Object last) {
        return new RealArray(name, (int[]) sizes, last);
    }

    @Builtin(name = ".element", effect = Effect.PURE)
    public static float element(@Nullable Object array, int subscript) {
        RealArray reals = of(array);
        try {
            return reals.vector[subscript - 1];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw reals.badSubscripts(subscript);
        }
    }

    @Builtin(name = ".setElement", effect = Effect.PURE)
    public static void setElement(@Nullable Object array, int subscript, float value) {
        RealArray reals = of(array);
        try {
            reals.vector[subscript - 1] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw reals.badSubscripts(subscript);
        }
    }

    @Builtin(name = ".element", effect = Effect.PURE)
    public static float element(@Nullable Object array, int row, int column) {
        RealArray reals = of(array);
        return reals.elements[reals.offsetOf(row, column)];
    }

    @Builtin(name = ".setElement", effect = Effect.PURE)
    public static void setElement(@Nullable Object array, int row, int column, float value) {
        RealArray reals = of(array);
        reals.elements[reals.offsetOf(row, column)] = value;
    }

    @Builtin(name = ".element", effect = Effect.PURE)
    public static float element(@Nullable Object array, Object subscripts) {
        RealArray reals = of(array);
        return reals.elements[reals.offsetOf((int[]) subscripts)];
    }

    @Builtin(name = ".setElement", effect = Effect.PURE)
    public static void setElement(@Nullable Object array, Object subscripts, float value) {
        RealArray reals = of(array);
        reals.elements[reals.offsetOf((int[]) subscripts)] = value;
    }

    private static RealArray of(@Nullable Object array) {
        if (array instanceof RealArray reals) {
            return reals;
        }
        throw missing();
    }

    private int offsetOf(int row, int column) {
        if (row < 1 || row > rows || column < 1 || column > columns) {
            throw badSubscripts(row, column);
        }
        return (row - 1) * columns + column - 1;
    }

    private int offsetOf(int[] subscripts) {
        if (subscripts.length != sizes.length) {
            throw wrongRank(subscripts.length);
        }
        int offset = 0;
        for (int i = 0; i < subscripts.length; i++) {
            offset = step(offset, i, subscripts[i]);
        }
        return offset;
    }

    /** The fault for subscripts that are out of range, or too many or too few. */
    private Fault badSubscripts(int... subscripts) {
        for (int i = 0; subscripts.length == sizes.length && i < sizes.length; i++) {
            if (subscripts[i] < 1 || subscripts[i] > sizes[i]) {
                return Checks.outside(subscripts[i], 1, sizes[i], name);
            }
        }
        return wrongRank(subscripts.length);
    }

    @Override
    public Object get(int[] subscripts) {
        return elements[offsetOf(subscripts)];
    }

    @Override
    public void set(int[] subscripts, Object value) {
        elements[offsetOf(subscripts)] = Any.real(value);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(elements);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealArray array
                && Arrays.equals(sizes, array.sizes)
                && Arrays.equals(elements, array.elements);
    }

    @Override
    public int bytes() {
        return elements.length * Float.BYTES;
    }
}
