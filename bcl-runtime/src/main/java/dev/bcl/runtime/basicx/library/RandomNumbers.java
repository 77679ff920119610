package dev.bcl.runtime.basicx.library;

import static dev.bcl.base.program.ScalarType.SINGLE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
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

    @Builtin(name = "Rnd", effect = Effect.TIMED, summary = "A random number from 0 up to, but not including, 1.")
    @Returns(SINGLE)
    public float next() {
        machine.progressed();
        return (random.nextInt() >>> 8) * 0x1p-24f;
    }

    @Builtin(name = "Randomize", effect = Effect.TIMED, summary = "Seeds Rnd from the clock.")
    @Sub
    public void randomize() {
        random = new SplittableRandom(machine.timing().start().toEpochMilli() + machine.now());
    }
}
