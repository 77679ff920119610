package dev.bcl.hal.barix;

import dev.bcl.hal.barix.io.IoMap;
import dev.bcl.hal.barix.io.RegisterKind;
import dev.bcl.hal.barix.protocols.FlashPages;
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

/** The Barionet 100: two relays, four outputs, eight inputs, four analog inputs and 1-wire temperature sensors. */
@TargetInfo(
        name = Barionet.NAME,
        title = "Barix Barionet 100",
        dialects = {"bcl", "bcl-2004"},
        preferred = true,
        features = {
            Features.FLASH_WRITE,
            Features.WIEGAND,
            Features.SENSORS,
            Features.FIXED_POINT,
            Features.SERIAL_2,
            Features.MODBUS,
            Features.COMMANDS,
            Features.SNMP,
            Features.TFTP
        },
        tokensPerSecond = 5000)
public final class Barionet implements Target {
    static final String NAME = "barionet";

    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        IoMap map = Barionet50.common(1000).countedInputs(8).put(501, 504, RegisterKind.ANALOG);
        return new BarixBoard(
                machine,
                wiring,
                changes,
                NAME,
                SetupLayout.BARIONET,
                map,
                null,
                parts -> List.of(new IoPorts(parts), new SnmpProtocol(parts), new FlashPages(parts)));
    }

    @Override
    public List<OptionSpec> options() {
        return BarixOptions.commonAnd(BarixOptions.community());
    }
}
