package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.firmware.Parts;
import dev.bcl.hal.io.modbus.ModbusServer;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;

/** Modbus/TCP and the command port, which both Barionets have. */
public final class IoPorts implements Protocol {
    private final Parts parts;

    public IoPorts(Parts parts) {
        this.parts = parts;
    }

    @Override
    public void offerTo(Services services) {
        services.offer(ServicePort.MODBUS, venue -> ModbusServer.start(venue, new IoOverModbus(parts)));
        services.offer(ServicePort.COMMANDS, venue -> CommandPort.start(parts, venue));
    }
}
