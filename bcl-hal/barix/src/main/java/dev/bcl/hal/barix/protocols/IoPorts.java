package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.onewire.Sensors;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.io.modbus.ModbusServer;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.runtime.barix.model.Hardware;

/** Modbus/TCP and the command port, which both Barionets have. */
public final class IoPorts implements Protocol {
    private final Hardware hardware;
    private final IoRegisters registers;
    private final Sensors sensors;
    private final Locks locks;

    public IoPorts(ProtocolDependencies device) {
        hardware = device.hardware();
        registers = device.registers();
        sensors = device.sensors();
        locks = device.locks();
    }

    @Override
    public void offerTo(Services services) {
        services.offer(ServicePort.MODBUS, context -> ModbusServer.start(context, new IoOverModbus(registers, locks)));
        services.offer(
                ServicePort.COMMANDS,
                context -> CommandPort.start(context, new CommandInterpreter(hardware, registers, sensors), registers));
    }
}
