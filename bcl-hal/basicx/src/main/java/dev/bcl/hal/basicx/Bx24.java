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

/** The BX-24 module. Pins 25 and 26 are its red and green LEDs, which a low level lights. */
@TargetInfo(
        name = "bx24",
        title = "BasicX BX-24",
        dialects = "basicx",
        preferred = true,
        features = "ADC",
        tokensPerSecond = BasicXBoard.SPEED)
public final class Bx24 implements Target {
    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        Pinout pinout = new Pinout(Pinout.parse("5:C7-0 13:A7-0 25:D7 26:D5 27:D4"), true, 11, 12, 27);
        return new BasicXBoard(machine, wiring, changes, pinout, false);
    }

    @Override
    public List<OptionSpec> options() {
        return List.of(Option.SERIAL);
    }
}
