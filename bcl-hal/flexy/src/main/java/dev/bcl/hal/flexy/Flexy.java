package dev.bcl.hal.flexy;

import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;

/** An eWON Flexy. Its maker publishes no speed for its BASIC, so this one is a choice. */
@TargetInfo(
        name = "flexy",
        title = "eWON Flexy gateway",
        dialects = "ewon",
        preferred = true,
        features = {},
        tokensPerSecond = 100_000)
public final class Flexy implements Target {
    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        return new FlexyBoard(machine, wiring, changes);
    }
}
