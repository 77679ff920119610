package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.memory.AccountedValue;
import dev.bcl.runtime.memory.MemoryQuota;
import dev.bcl.runtime.strings.GrowingText;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of reals or of characters. Its subscripts count from 1, and its elements lie in rows. */
@Library("ewon")
public abstract class ScriptArray extends AccountedValue {
    private static final int MAX_BYTES = 32 << 20;

    final String name;
    final int[] sizes;

    ScriptArray(String name, int[] sizes) {
        this.name = name;
        this.sizes = sizes;
    }

    /** The limit on a script's arrays and strings together. */
    public static MemoryQuota memoryQuota() {
        return new MemoryQuota(MAX_BYTES, ScriptArray::outOfMemory);
    }

    private static Fault outOfMemory() {
        return new Fault(
                EwonErrors.OUT_OF_MEMORY,
                "out of memory: arrays and strings hold at most " + (MAX_BYTES >> 20) + " MiB in all");
    }

    /** A function is done with one of its arrays, which may never have been dimensioned. */
    @Builtin(name = ".release", effect = Effect.PURE, safe = true)
    public static void releaseArray(@Nullable Object array) {
        if (array instanceof AccountedValue accounted) {
            accounted.release();
        }
    }

    /** A function is done with one of its strings. */
    @Builtin(name = ".release", effect = Effect.PURE, safe = true)
    public static void releaseText(GrowingText text) {
        text.release();
    }

    /** Comes before CLEAR, since the running code may keep a copy of a variable that it erases. */
    @Builtin(name = ".releaseGlobals", effect = Effect.BLOCKS, safe = true)
    public static void releaseGlobals(Machine machine) {
        for (Cell cell : machine.loaded().orElseThrow().cells()) {
            if (cell.get() instanceof ScriptArray grid) {
                grid.release();
            }
        }
    }

    /** Reserves its memory in place of the variable's last array, and gives the number of its elements. */
    final int claim(int elementBytes, @Nullable Object last) {
        long count = 1;
        for (int size : sizes) {
            if (size < 0) {
                throw new Fault(EwonErrors.INDEX, "DIM " + name + " cannot have the size " + size);
            }
            count *= size;
            if (count > MAX_BYTES / elementBytes) {
                throw outOfMemory();
            }
        }
        reserveInstead(last instanceof ScriptArray grid ? grid : null, (int) count * elementBytes);
        return (int) count;
    }

    /** One step of a row-major offset: extends the offset of the earlier dimensions by this one's subscript. */
    final int step(int offset, int dimension, int subscript) {
        int size = sizes[dimension];
        if (subscript < 1 || subscript > size) {
            throw Checks.outside(subscript, 1, size, name);
        }
        return offset * size + subscript - 1;
    }

    final Fault wrongRank(int given) {
        return new Fault(
                EwonErrors.INDEX,
                name + " has " + sizes.length + (sizes.length == 1 ? " dimension" : " dimensions") + ", not " + given);
    }

    static Fault missing() {
        return new Fault(EwonErrors.NOT_FOUND, "this array has had no DIM");
    }

    public final List<Integer> sizes() {
        return Arrays.stream(sizes).boxed().toList();
    }

    /** The memory that it would take on the device. */
    public abstract int bytes();

    @Override
    protected final int trim() {
        return bytes();
    }

    /** An element, as a Float or a String. */
    public abstract Object get(int[] subscripts);

    public abstract void set(int[] subscripts, Object value);

    @Override
    public abstract int hashCode();

    @Override
    public abstract boolean equals(@Nullable Object other);
}
