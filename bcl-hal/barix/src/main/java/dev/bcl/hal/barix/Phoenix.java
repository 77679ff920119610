package dev.bcl.hal.barix;

import dev.bcl.hal.barix.io.IoMap;
import dev.bcl.hal.barix.setup.SetupLayout;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** A serial device server. Unconfirmed: it has one port, no inputs or outputs, and the SETUP of the audio devices. */
@TargetInfo(
        name = Phoenix.NAME,
        title = "Phoenix Contact FL COMSERVER PRO",
        dialects = {"bcl", "bcl-2004"},
        features = {},
        tokensPerSecond = 5000)
public final class Phoenix implements Target {
    static final String NAME = "phoenix";

    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        return new BarixBoard(
                machine, wiring, changes, NAME, SetupLayout.AUDIO, new IoMap(1000), null, parts -> List.of());
    }

    @Override
    public List<OptionSpec> options() {
        return BarixOptions.commonAnd();
    }
}
