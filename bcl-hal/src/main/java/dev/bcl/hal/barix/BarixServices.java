package dev.bcl.hal.barix;

import dev.bcl.hal.barix.firmware.Parts;
import dev.bcl.hal.barix.protocols.CommandPort;
import dev.bcl.hal.barix.protocols.FlashPages;
import dev.bcl.hal.barix.protocols.IoOverModbus;
import dev.bcl.hal.barix.protocols.TrapLine;
import dev.bcl.hal.barix.web.WebSite;
import dev.bcl.hal.modbus.ModbusServer;
import dev.bcl.hal.services.ServicePort;
import dev.bcl.hal.services.Services;
import dev.bcl.hal.tftp.TftpServer;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import org.jspecify.annotations.Nullable;

/** Offers those services that a target has. */
final class BarixServices {
    private BarixServices() {}

    static Services of(Parts parts, TrapLine traps, @Nullable FlashPages pages) {
        Hardware hardware = parts.hardware();
        Services services = new Services(parts.machine());
        services.booted(parts.events().bootTime());
        parts.locks().holdOff(services.reactor()::pause, services.reactor()::resume);
        services.offer(ServicePort.HTTP, venue -> WebSite.start(parts, venue));
        if (hardware.has(Features.MODBUS)) {
            services.offer(ServicePort.MODBUS, venue -> ModbusServer.start(venue, new IoOverModbus(parts)));
        }
        if (hardware.has(Features.SNMP)) {
            services.offer(ServicePort.SNMP, venue -> traps.snmp().start(venue));
        }
        if (hardware.has(Features.COMMANDS)) {
            services.offer(ServicePort.COMMANDS, venue -> CommandPort.start(parts, venue));
        }
        if (pages != null) {
            services.offer(ServicePort.TFTP, venue -> TftpServer.start(venue, pages));
        }
        return services;
    }
}
