package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.hal.barix.network.Traps;
import dev.bcl.hal.barix.system.ProgramVariables;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.hal.io.snmp.Trap;
import dev.bcl.hal.io.snmp.TrapSender;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * SNMP: offers the agent, sends a program's traps, and shows them as the points {@code trap.count} and
 * {@code trap.last}.
 */
public final class SnmpProtocol implements Protocol, Traps.Agent, PointSpace {
    private final Machine machine;
    private final Network network;
    private final Changes changes;

    /** Kept to build the MIB, whose SNMP library is too slow to load at every start. */
    private final ProtocolDependencies device;

    private @Nullable BarixSnmp snmp;
    private int count;
    private String last = "";

    public SnmpProtocol(ProtocolDependencies device) {
        machine = device.machine();
        network = device.wiring().network();
        changes = device.changes();
        this.device = device;
    }

    @Override
    public void offerTo(Services services) {
        services.offer(ServicePort.SNMP, context -> snmp().start(context));
    }

    /** The MIB, which is made when it is first needed. */
    private BarixSnmp snmp() {
        if (snmp == null) {
            Edition edition = Edition.of(device.wiring().dialect());
            snmp = new BarixSnmp(
                    machine,
                    device.hardware(),
                    device.registers(),
                    device.locks(),
                    device.events(),
                    device.formatter(),
                    new ProgramVariables(machine, edition, device.clock(), device.events()),
                    device.wiring().targetOptions().value("community"));
        }
        return snmp;
    }

    @Override
    public void send(String host, Optional<Ipv4> address, int number, List<Object> objects) {
        Reporter reporter = machine.reporter();

        Trap trap = snmp().trap(number, objects);
        try {
            if (address.isEmpty() || !TrapSender.send(network, new Endpoint(address.get(), TrapSender.PORT), trap)) {
                reporter.notice("the trap cannot reach " + host + (address.isEmpty() ? ": the host is unknown" : ""));
            }
        } catch (IllegalArgumentException e) {
            throw BarixSnmp.wrong(e.getMessage() + "; name fewer objects");
        }
        machine.progressed();
        count++;
        last = host + " " + trap.generic() + " " + trap.specific()
                + trap.bindings().stream().map(binding -> " " + binding).collect(Collectors.joining());
        changes.announce("trap.count", count);
        changes.announce("trap.last", last);
    }

    @Override
    public String prefix() {
        return "trap";
    }

    @Override
    public Point find(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "count" -> PeripheralPoint.output("trap.count", true, () -> count);
            case "last" -> PeripheralPoint.output("trap.last", true, () -> last);
            default ->
                throw new PointException("there is no point trap." + name + "; there are trap.count and trap.last");
        };
    }
}
