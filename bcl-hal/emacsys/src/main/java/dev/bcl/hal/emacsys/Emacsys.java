package dev.bcl.hal.emacsys;

import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;

/** An EMACSYS controller with all the inputs and outputs that BEPI can name. Its scans take no device time. */
@TargetInfo(
        name = "emacsys",
        title = "EMACSYS controller",
        dialects = "bepi",
        preferred = true,
        features = {},
        tokensPerSecond = 0)
public final class Emacsys implements Target {
    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        return new EmacsysBoard(machine, changes);
    }
}
