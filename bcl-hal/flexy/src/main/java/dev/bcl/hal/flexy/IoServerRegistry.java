package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.ioservers.EwonIoServer;
import dev.bcl.hal.flexy.ioservers.IoServer;
import dev.bcl.hal.flexy.ioservers.IoServers;
import dev.bcl.hal.flexy.ioservers.Readings;
import dev.bcl.hal.flexy.ioservers.modbus.ModbusIoServer;
import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The IO servers that a Flexy has here. To add one, implement {@link IoServer} and add a line to {@link #create}.
 *
 * @param reservedPorts the serial ports that IO servers have taken; each server adds and removes its own
 */
record IoServerRegistry(Machine machine, Network network, SerialPorts serial, Set<Integer> reservedPorts)
        implements IoServers.Factory {
    @Override
    public @Nullable IoServer<?> create(String name, Readings readings, ErrorLog errorLog) {
        return switch (name) {
            case "MODBUS" -> new ModbusIoServer(machine, network, serial, reservedPorts, readings, errorLog);
            case "EWON" -> new EwonIoServer();
            default -> null;
        };
    }
}
