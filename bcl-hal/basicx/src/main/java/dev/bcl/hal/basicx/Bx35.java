package dev.bcl.hal.basicx;

import dev.bcl.hal.basicx.pins.Pinout;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** The BX-35, which has the pins of a 40-pin AT90S8535. */
@TargetInfo(
        name = "bx35",
        title = "BasicX BX-35",
        dialects = "basicx",
        features = "ADC",
        tokensPerSecond = BasicXBoard.SPEED)
public final class Bx35 implements Target {
    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        Pinout pinout = new Pinout(Pinout.parse("1:B0-7 14:D0-7 22:C0-7 33:A7-0"), true, 17, 20, 19);
        return new BasicXBoard(machine, wiring, changes, pinout, false);
    }

    @Override
    public List<OptionSpec> options() {
        return List.of(Option.SERIAL);
    }
}
