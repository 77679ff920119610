package dev.bcl.runtime.basicx.library;

import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.SplittableRandom;

/** Random numbers. As on the chip, the sequence is the same after each start until Randomize is called. */
@Library("basicx")
public final class RandomNumbers {
    private final Machine machine;
    private SplittableRandom random = new SplittableRandom(0);

    public RandomNumbers(Machine machine) {
        this.machine = machine;
    }

    public void reset() {
        random = new SplittableRandom(0);
    }

    @Builtin(
            name = "RND",
            effect = Effect.TIMED,
            usage = "Function Rnd() As Single",
            summary = "A random number from 0 up to, but not including, 1.")
    public float next() {
        machine.progressed();
        return (random.nextInt() >>> 8) * 0x1p-24f;
    }

    @Builtin(
            name = "RANDOMIZE",
            effect = Effect.TIMED,
            usage = "Sub Randomize()",
            summary = "Seeds Rnd from the clock.")
    public void randomize() {
        random = new SplittableRandom(machine.timing().start().toEpochMilli() + machine.now());
    }
}
