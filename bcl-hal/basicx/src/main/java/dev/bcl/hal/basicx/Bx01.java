package dev.bcl.hal.basicx;

import dev.bcl.hal.basicx.pins.Pinout;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** The BX-01, which has the network, and the pins of a 40-pin AT90S8515. */
@TargetInfo(
        name = "bx01",
        title = "BasicX BX-01",
        dialects = "basicx",
        features = "network",
        tokensPerSecond = BasicXBoard.SPEED)
public final class Bx01 implements Target {
    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        Pinout pinout = new Pinout(Pinout.parse("1:B0-7 10:D0-7 21:C0-7 29:E0 31:E1 32:A7-0"), false, 13, 31, 29);
        return new BasicXBoard(machine, wiring, changes, pinout, true);
    }

    @Override
    public List<OptionSpec> options() {
        return List.of(
                Option.SERIAL,
                FamilyOption.of(
                                BasicXBoard.NODE_OPTION,
                                "ADDRESS[:GROUP]",
                                "a BX-01's address on its network",
                                Trait.RECORDED)
                        .refusedWith("only the bx01 has the network, not the %s"));
    }
}
