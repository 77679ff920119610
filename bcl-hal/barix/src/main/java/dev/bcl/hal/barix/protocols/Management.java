package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.firmware.Parts;
import dev.bcl.hal.barix.io.PartPoint;
import dev.bcl.hal.barix.sockets.Traps;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.hal.io.snmp.Trap;
import dev.bcl.hal.io.snmp.TrapSender;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Offers the SNMP agent, sends a program's traps, and shows them as the points {@code trap.count} and {@code trap.last}. */
public final class Management implements Protocol, Traps.Agent, PointSpace {
    private final Parts parts;

    private @Nullable BarixSnmp snmp;
    private int count;
    private String last = "";

    public Management(Parts parts) {
        this.parts = parts;
    }

    @Override
    public void offerTo(Services services) {
        services.offer(ServicePort.SNMP, venue -> snmp().start(venue));
    }

    /** The MIB, which is made when it is first needed. */
    private BarixSnmp snmp() {
        if (snmp == null) {
            snmp = new BarixSnmp(parts);
        }
        return snmp;
    }

    @Override
    public void send(String host, Optional<Ipv4> address, int number, List<Object> objects) {
        Reporter reporter = parts.machine().reporter();

        Trap trap = snmp().trap(number, objects);
        try {
            if (address.isEmpty()
                    || !TrapSender.send(parts.wiring().network(), new Endpoint(address.get(), TrapSender.PORT), trap)) {
                reporter.notice("the trap cannot reach " + host + (address.isEmpty() ? ": the host is unknown" : ""));
            }
        } catch (IllegalArgumentException e) {
            throw BarixSnmp.wrong(e.getMessage() + "; name fewer objects");
        }
        parts.machine().progressed();
        count++;
        last = host + " " + trap.generic() + " " + trap.specific()
                + trap.bindings().stream().map(binding -> " " + binding).collect(Collectors.joining());
        parts.changes().announce("trap.count", count);
        parts.changes().announce("trap.last", last);
    }

    @Override
    public String prefix() {
        return "trap";
    }

    @Override
    public Point find(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "count" -> PartPoint.output("trap.count", true, () -> count);
            case "last" -> PartPoint.output("trap.last", true, () -> last);
            default ->
                throw new PointException("there is no point trap." + name + "; there are trap.count and trap.last");
        };
    }
}
