package dev.bcl.hal.barix.firmware;

import dev.bcl.hal.barix.cgi.CgiGateway;
import dev.bcl.hal.barix.io.Registers;
import dev.bcl.hal.barix.onewire.Sensors;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.state.FileTree;

/** What the services work on. */
public record Parts(
        Machine machine,
        Wiring wiring,
        Changes changes,
        Hardware hardware,
        Registers registers,
        Sensors sensors,
        Setup setup,
        Locks locks,
        Events events,
        WallClock clock,
        Formatter formatter,
        CgiGateway gateway) {
    public Edition edition() {
        return Edition.of(wiring.dialect());
    }

    public FileTree flash() {
        return wiring.state().files("flash", wiring.files());
    }
}
