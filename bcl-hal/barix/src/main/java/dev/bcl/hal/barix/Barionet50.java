package dev.bcl.hal.barix;

import dev.bcl.hal.barix.io.IoMap;
import dev.bcl.hal.barix.io.RegisterKind;
import dev.bcl.hal.barix.protocols.IoPorts;
import dev.bcl.hal.barix.protocols.SnmpProtocol;
import dev.bcl.hal.barix.setup.SetupLayout;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** The Barionet 50: four relays, four inputs, and a 1-wire bus with its table of addresses. */
@TargetInfo(
        name = Barionet50.NAME,
        title = "Barix Barionet 50",
        dialects = {"bcl", "bcl-2004"},
        features = {
            Features.SENSORS,
            Features.ONE_WIRE,
            Features.FIXED_POINT,
            Features.SERIAL_2,
            Features.MODBUS,
            Features.COMMANDS,
            Features.SNMP
        },
        tokensPerSecond = 5000)
public final class Barionet50 implements Target {
    static final String NAME = "barionet50";

    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        IoMap map = common(1200).countedInputs(4).put(1001, 1200, RegisterKind.IDENTITY);
        return new BarixBoard(
                machine,
                wiring,
                changes,
                NAME,
                SetupLayout.BARIONET,
                map,
                null,
                parts -> List.of(new IoPorts(parts), new SnmpProtocol(parts)));
    }

    @Override
    public List<OptionSpec> options() {
        return BarixOptions.commonAnd(BarixOptions.community());
    }

    /** What both Barionets have: CTS, whose address is unconfirmed, and the temperature sensors with their ids. */
    static IoMap common(int lastAddress) {
        return new IoMap(lastAddress)
                .put(209, 209, RegisterKind.INPUT)
                .put(601, 650, RegisterKind.TEMPERATURE)
                .put(651, 700, RegisterKind.IDENTITY);
    }
}
