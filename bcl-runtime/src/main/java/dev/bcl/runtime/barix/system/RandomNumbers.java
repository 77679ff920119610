package dev.bcl.runtime.barix.system;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.Random;

/** RANDOM. Its sequence is not the device's, whose generator is not published. */
@Library({"bcl", "bcl-2004"})
public final class RandomNumbers {
    private static final long VIRTUAL_SEED = 17_491;

    private final Machine machine;
    private final Random random = new Random();

    public RandomNumbers(Machine machine) {
        this.machine = machine;
        if (machine.timing().virtual()) {
            random.setSeed(VIRTUAL_SEED);
        }
    }

    @Builtin(
            name = "RANDOM",
            effect = Effect.TIMED,
            only = "bcl",
            usage = "RANDOM([seed])",
            summary = "The next random number from 0 to 65535; with a seed, starts that seed's sequence and gives 0.")
    public int next() {
        // The generator's state is in no variable, so a loop that draws until it is lucky would pass for an idle one.
        machine.progressed();
        return random.nextInt() >>> 16;
    }

    @Builtin(name = "RANDOM", effect = Effect.TIMED, only = "bcl")
    public int seed(int seed) {
        random.setSeed(seed);
        return 0;
    }
}
