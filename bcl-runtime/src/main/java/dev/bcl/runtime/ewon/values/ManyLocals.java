package dev.bcl.runtime.ewon.values;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.memory.AccountedValue;

/** Counts the strings and arrays of a function that has so many that even small ones would fill the heap if it recursed. */
@Library("ewon")
public final class ManyLocals extends AccountedValue {
    private final int bytes;

    private ManyLocals(int count) {
        bytes = count * FREE;
        reserve(bytes);
    }

    @Builtin(name = ".manyLocals", effect = Effect.PURE)
    public static Object enter(int count) {
        return new ManyLocals(count);
    }

    @Override
    protected int trim() {
        return bytes;
    }
}
