package dev.bcl.hal.barix.network;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Ipv4;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The TRAP statement. It takes any number of integers and strings, so it is compiled to {@code .trapTo}, one
 * {@code .trapObject} for each object, and {@code .trap}.
 */
@Library({"bcl", "bcl-2004"})
public final class Traps {
    /** Builds a trap from the statement's arguments and sends it. Only targets with SNMP have one. */
    public interface Agent {
        /**
         * Throws a {@link Fault} for arguments that are wrong.
         *
         * @param address empty if the host is unknown
         * @param objects each an {@code Integer} or a {@code String}
         */
        void send(String host, Optional<Ipv4> address, int number, List<Object> objects);
    }

    private final Machine machine;
    private final Hardware hardware;
    private final RemoteHosts hosts;
    private final Optional<Agent> agent;
    private final List<Object> objects = new ArrayList<>();
    private String host = "";
    private int number;

    public Traps(Machine machine, Hardware hardware, RemoteHosts hosts, Optional<Agent> agent) {
        this.machine = machine;
        this.hardware = hardware;
        this.hosts = hosts;
        this.agent = agent;
    }

    @Builtin(name = ".trapTo", effect = Effect.TIMED, safe = true)
    public void begin(String receiver, int trapNumber) {
        host = receiver;
        number = trapNumber;
        objects.clear();
    }

    @Builtin(name = ".trapObject", effect = Effect.TIMED, safe = true)
    public void add(int object) {
        objects.add(object);
    }

    @Builtin(name = ".trapObject", effect = Effect.TIMED, safe = true)
    public void add(String object) {
        objects.add(object);
    }

    @Builtin(name = ".trap", effect = Effect.BLOCKS)
    public void send() {
        if (agent.isPresent()) {
            agent.get().send(host, hosts.find(host), number, List.copyOf(objects));
        } else {
            machine.reporter().notice("the trap is not sent: " + hardware.lacks("SNMP agent"));
        }
    }
}
