package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.files.FlashMedium;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.onewire.Sensors;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;

/**
 * The constructor argument of each {@link Protocol}. A target picks its protocols and the board has their dependencies,
 * so the board hands these to the target in one piece.
 */
public record ProtocolDependencies(
        Machine machine,
        Wiring wiring,
        Changes changes,
        Hardware hardware,
        IoRegisters registers,
        Sensors sensors,
        FlashMedium flash,
        Locks locks,
        Events events,
        WallClock clock,
        Formatter formatter) {}
