package dev.bcl.runtime.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.ProgramInfo;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.runtime.strings.GrowingText;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A global variable of a running program, reached from outside its code. */
public final class Cell {
    private final CompiledProgram owner;
    private final Field field;
    private final ProgramInfo.Global global;

    private Cell(CompiledProgram owner, Field field, ProgramInfo.Global global) {
        this.owner = owner;
        this.field = field;
        this.global = global;
    }

    /** Gives the field its initial value: doing so here keeps generated constructors small. */
    static Cell allocate(CompiledProgram owner, Field field, ProgramInfo.Global global) {
        Cell cell = new Cell(owner, field, global);
        int size = global.dimensions().isEmpty() ? 0 : 1;
        for (int count : global.dimensions()) {
            size *= count;
        }
        Class<?> type = field.getType();
        if (type == Buffer.class) {
            cell.set(new Buffer(size));
        } else if (type == GrowingText.class) {
            cell.set(new GrowingText());
        } else if (type == int[].class) {
            cell.set(new int[size]);
        } else if (type == float[].class) {
            cell.set(new float[size]);
        } else if (type == String.class) {
            cell.set("");
        }
        return cell;
    }

    /** Whether the source declares it, so that it is a point. */
    public boolean isVisible() {
        return global.visible();
    }

    public String name() {
        return global.name();
    }

    public List<Integer> dimensions() {
        return global.dimensions();
    }

    /** The value: an {@code Integer}, {@code Float}, {@code String}, {@link Buffer} or array. */
    public Object get() {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public void set(@Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives a number, a growing string or an object the value that it started with. */
    public void clear() {
        if (field.getType() == GrowingText.class) {
            ((GrowingText) get()).set("");
        } else {
            set(field.getType().isPrimitive() ? 0 : null);
        }
    }

    long mixInto(long start, boolean deep) {
        if (field.getType().isPrimitive()) {
            return mix(start, get().hashCode());
        }
        if (!deep) {
            return start;
        }
        long hash = start;

        Object value = get();
        if (value instanceof int[] ints) {
            for (int element : ints) {
                hash = mix(hash, element);
            }
        } else if (value instanceof float[] floats) {
            for (float element : floats) {
                hash = mix(hash, Float.floatToRawIntBits(element));
            }
        } else if (field.getType() == Object.class) {
            hash = mix(hash, Objects.hashCode(value));
        } else {
            byte[] bytes = value instanceof Buffer buffer
                    ? buffer.bytes()
                    : value.toString().getBytes(ISO_8859_1);
            for (byte element : bytes) {
                hash = mix(hash, element);
            }
            hash = mix(hash, bytes.length);
        }
        return hash;
    }

    private static long mix(long hash, int value) {
        long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 29;
    }
}
