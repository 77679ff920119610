package dev.bcl.hal.io.services;

import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The services of one device. A board that has any gives this as one of its parts. */
public final class Services {
    /** The option of every target whose web pages show a program's variables. */
    public static final FamilyOption ESCAPE_HTML = FamilyOption.of(
            "escape-html", "true|false", "false lets variables put markup into web pages (default true)", Trait.CHOICE);

    /** How long after a start the services wait, so that the program can set its variables first. */
    private static final long START_UP = 100 * Machine.MILLISECOND;

    private final Machine machine;
    private final DeviceReactor reactor;
    private final Map<String, Service> offered = new LinkedHashMap<>();
    private boolean serving;

    public Services(Machine machine) {
        this.machine = machine;
        reactor = new DeviceReactor(machine);
        booted(0);
    }

    /** Says at what device time the device has last started. */
    public void booted(long time) {
        if (machine.now() < time + START_UP) {
            reactor.pause();
            machine.at(time + START_UP, reactor::resume);
        }
    }

    /** Offers a service under one of {@link ServicePort#NAMES}. Nothing is started yet. */
    public Services offer(String name, Service service) {
        offered.put(name, service);
        return this;
    }

    public List<String> names() {
        return List.copyOf(offered.keySet());
    }

    public DeviceReactor reactor() {
        return reactor;
    }

    /** Whether any has been started. */
    public boolean serving() {
        return serving;
    }

    /** Starts one that is offered. */
    public void start(ServicePort port, Network network, Access access) {
        Objects.requireNonNull(offered.get(port.name())).start(new ServerContext(port, network, reactor, access));
        serving = true;
    }
}
