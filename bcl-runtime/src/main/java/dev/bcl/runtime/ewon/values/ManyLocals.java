package dev.bcl.runtime.ewon.values;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.memory.AccountedValue;

/**
 * Charges the memory quota for the locals of a function with very many strings and arrays. Small values are not counted
 * one by one, so a recursion of such a function could otherwise fill the heap.
 */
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
