package dev.bcl.runtime.ewon.values;

import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Fault;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of reals or of characters. Its subscripts count from 1, and its elements lie in rows. */
public abstract class Grid {
    private static final int MOST_ELEMENTS = 16 << 20;

    final String name;
    final int[] sizes;

    Grid(String name, int[] sizes) {
        this.name = name;
        this.sizes = sizes;
    }

    static int count(String name, int[] sizes) {
        long count = 1;
        for (int size : sizes) {
            if (size < 0) {
                throw new Fault(Errors.INDEX, "DIM " + name + " cannot have the size " + size);
            }
            count *= size;
            if (count > MOST_ELEMENTS) {
                throw new Fault(
                        Errors.OUT_OF_MEMORY, "out of memory: an array holds at most " + MOST_ELEMENTS + " elements");
            }
        }
        return (int) count;
    }

    /** The offset so far, taken one dimension further. */
    final int step(int offset, int dimension, int subscript) {
        int size = sizes[dimension];
        if (subscript < 1 || subscript > size) {
            throw Checks.outside(subscript, 1, size, name);
        }
        return offset * size + subscript - 1;
    }

    final Fault wrongRank(int given) {
        return new Fault(
                Errors.INDEX,
                name + " has " + sizes.length + (sizes.length == 1 ? " dimension" : " dimensions") + ", not " + given);
    }

    static Fault missing() {
        return new Fault(Errors.NOT_FOUND, "this array has had no DIM");
    }

    public final List<Integer> sizes() {
        return Arrays.stream(sizes).boxed().toList();
    }

    /** The memory that it would take on the device. */
    public abstract int bytes();

    /** An element, as a Float or a String. */
    public abstract Object get(int[] subscripts);

    public abstract void set(int[] subscripts, Object value);

    @Override
    public abstract int hashCode();

    @Override
    public abstract boolean equals(@Nullable Object other);
}
