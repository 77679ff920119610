package dev.bcl.hal.barix.protocols;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.system.Lockable;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.barix.system.ProgramVariables;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.snmp.Binding;
import dev.bcl.hal.io.snmp.Mib;
import dev.bcl.hal.io.snmp.SnmpAgent;
import dev.bcl.hal.io.snmp.Trap;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The MIB of a Barix device, and the traps that carry values from it. */
final class BarixSnmp {
    private static final String MIB_2 = "1.3.6.1.2.1";
    private static final String BARIX = "1.3.6.1.4.1.17491";

    /** The vendor's MIB files put the Barionet under .1.1 and its manual under .1.2, so both are served. */
    private static final String BARIONET = BARIX + ".1.1";

    private static final String BARIONET_IN_MANUAL = BARIX + ".1.2";
    private static final String ABCL = BARIX + ".1.5";
    private static final int STRINGS = 64;
    private static final int MAX_STRING_LENGTH = 127;

    /** In a Barionet's TRAP, 201 names the value of address 201, and 10201 names its index object. */
    private static final int INDEX = 10_000;

    private static final Pattern OBJECT = Pattern.compile("([PEpe])\\.?(\\d{1,9}(?:\\.\\d{1,9}){0,100})");

    private final Machine machine;
    private final IoRegisters registers;
    private final Events events;
    private final ProgramVariables variables;
    private final Optional<String> community;
    private final boolean audio;
    private final Mib mib;

    BarixSnmp(
            Machine machine,
            Hardware hardware,
            IoRegisters registers,
            Locks locks,
            Events events,
            Formatter formatter,
            ProgramVariables variables,
            Optional<String> community) {
        this.machine = machine;
        this.registers = registers;
        this.events = events;
        this.variables = variables;
        this.community = community;
        audio = hardware.has(Features.AUDIO);
        mib = new Mib(() -> !locks.locks(Lockable.SNMP_READ), () -> !locks.locks(Lockable.SNMP_WRITE));
        addSystem(hardware.target(), formatter);
        addRegisters(BARIONET);
        addRegisters(BARIONET_IN_MANUAL);
        for (int number = 1; audio && number <= STRINGS; number++) {
            addString(number);
        }
    }

    void start(ServerContext context) {
        SnmpAgent.start(context, community.map(Set::of).orElse(Set.of("public", "private")), mib);
    }

    /** Unconfirmed: all of these values. */
    private void addSystem(String target, Formatter formatter) {
        mib.add(MIB_2 + ".1.1.0", () -> "Barix " + target + " " + formatter.format("%V", 0));
        mib.add(MIB_2 + ".1.2.0", () -> new Binding.Identifier(audio ? ABCL : BARIONET));
        mib.add(MIB_2 + ".1.3.0", this::upTime);
        mib.add(MIB_2 + ".1.4.0", () -> "");
        mib.add(
                MIB_2 + ".1.5.0",
                () -> machine.loaded().orElseThrow().type().info().name());
        mib.add(MIB_2 + ".1.6.0", () -> "");
        mib.add(MIB_2 + ".1.7.0", () -> 72);
    }

    private Duration upTime() {
        return Duration.ofNanos(machine.now() - events.bootTime());
    }

    private void addRegisters(String product) {

        // Unconfirmed: the device state 1 means that the device works.
        mib.add(product + ".1.0", () -> 1);
        registers.addresses().forEach(address -> {
            String value = product + ".2.1.2." + address;
            mib.add(product + ".2.1.1." + address, () -> address);
            if (registers.writable(address)) {
                mib.add(
                        value,
                        () -> registers.held(address),
                        given -> registers.accepts(address, (Integer) given),
                        given -> registers.control(address, (Integer) given));
            } else {
                mib.add(value, () -> registers.held(address));
            }
        });
    }

    private void addString(int number) {
        Supplier<Optional<ProgramVariables.Variable>> variable =
                () -> variables.find("_S%02d$".formatted(number)).or(() -> variables.find("_S" + number + "$"));
        mib.add(ABCL + ".1.1.1.1." + number, () -> number);
        mib.add(
                ABCL + ".1.1.1.2." + number,
                () -> variable.get()
                        .map(found -> (String) found.reader().get())
                        .map(text -> text.substring(0, Math.min(text.length(), MAX_STRING_LENGTH)))
                        .orElse(""),
                given -> variable.get()
                        .filter(found -> fits((String) given, found))
                        .isPresent(),
                given -> variable.get()
                        .map(ProgramVariables.Variable::writer)
                        .orElseThrow()
                        .accept(given));
    }

    private static boolean fits(String text, ProgramVariables.Variable variable) {
        return text.length() <= Math.min(MAX_STRING_LENGTH, variable.maxLength()) && text.indexOf(0) < 0;
    }

    /**
     * Builds a trap from the arguments that follow the host in a TRAP statement. Throws a {@link Fault} if they are
     * wrong.
     */
    Trap trap(int number, List<Object> objects) {
        List<String> oids = new ArrayList<>();
        int generic = Trap.ENTERPRISE_SPECIFIC;
        int specific = number;
        if (audio) {
            if (objects.isEmpty()
                    || !(objects.get(0) instanceof Integer second)
                    || (number != 0 && number != generic)
                    || (number == 0 && (second < 0 || second > 5))) {
                throw wrong(
                        "on an audio device write TRAP host$, type, number, object$ ...; the type is 6, or 0 for the standard traps 0 to 5");
            }
            generic = number == 0 ? second : generic;
            specific = number == 0 ? 0 : second;
            objects.stream().skip(1).forEach(object -> oids.add(named(object)));
        } else {
            objects.forEach(object -> oids.add(addressed(object)));
        }
        List<Binding> bindings = oids.stream()
                .map(oid -> new Binding(
                        oid,
                        mib.value(oid)
                                .orElseThrow(() -> wrong("TRAP names " + oid + ", and the device has no such object"))))
                .toList();
        // Unconfirmed: the enterprise that a trap names.
        return new Trap(community.orElse("public"), BARIX, generic, specific, upTime(), bindings);
    }

    private static String named(Object object) {
        Matcher name = OBJECT.matcher(object.toString().strip());
        if (!name.matches()) {
            throw wrong("an object of TRAP is P or E and a dotted number, as in \"P1.3.0\"; not \"" + object + "\"");
        }
        return (name.group(1).equalsIgnoreCase("P") ? MIB_2 : BARIX) + "." + name.group(2);
    }

    private String addressed(Object object) {
        if (!(object instanceof Integer number)) {
            throw wrong("on a Barionet the objects of TRAP are I/O addresses, not strings");
        }
        int address = number > INDEX ? number - INDEX : number;
        if (!registers.has(address)) {
            throw new Fault(
                    BclErrors.IO_ADDRESS,
                    "TRAP names the I/O address " + address + ", which this target does not have");
        }
        return BARIONET_IN_MANUAL + ".2.1." + (number > INDEX ? "1." : "2.") + address;
    }

    static Fault wrong(String message) {
        return new Fault(BclErrors.PARAMETER, message);
    }
}
