package dev.bcl.hal.barix;

import dev.bcl.hal.barix.audio.AudioLinks;
import dev.bcl.hal.barix.files.FlashMedium;
import dev.bcl.hal.barix.files.ShareMedium;
import dev.bcl.hal.barix.files.UsbDisk;
import dev.bcl.hal.barix.io.IoMap;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.network.RemoteHosts;
import dev.bcl.hal.barix.network.TcpMedium;
import dev.bcl.hal.barix.network.Traps;
import dev.bcl.hal.barix.network.UdpMedium;
import dev.bcl.hal.barix.protocols.Protocol;
import dev.bcl.hal.barix.protocols.ProtocolDependencies;
import dev.bcl.hal.barix.serial.SerialMedium;
import dev.bcl.hal.barix.serial.SerialTerminal;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.hal.barix.setup.SetupLayout;
import dev.bcl.hal.barix.setup.SetupMedium;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.barix.system.ProgramVariables;
import dev.bcl.hal.barix.system.Syslog;
import dev.bcl.hal.barix.web.CgiGateway;
import dev.bcl.hal.barix.web.FormHandlers;
import dev.bcl.hal.barix.web.PageServer;
import dev.bcl.hal.barix.web.TagValues;
import dev.bcl.hal.barix.web.WebSite;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.runtime.barix.control.Control;
import dev.bcl.runtime.barix.events.EventSources;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.events.Handlers;
import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.barix.handles.Handles;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.Transfers;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.barix.system.RandomNumbers;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One Barix device: the BCL runtime, the hardware and the network services, wired together. */
final class BarixBoard implements Board, EventSources {
    private final Machine machine;
    private final TargetOptions options;
    private final Hardware hardware;
    private final Edition edition;
    private final Setup setup;
    private final IoRegisters registers;
    private final Peripherals peripherals;
    private final UdpMedium udp;
    private final SerialMedium serial;
    private final FlashMedium flash;
    private final Events events;
    private final Handles handles;
    private final WallClock clock;
    private final Syslog syslog;
    private final Locks locks;
    private final CgiGateway gateway;
    private final Formatter formatter;
    private final List<Protocol> protocols;
    /** What {@link #part} finds: each class with built-ins, and the panel model. */
    private final List<Object> libraries;

    private @Nullable Services services;

    BarixBoard(
            Machine machine,
            Wiring wiring,
            Changes changes,
            String target,
            SetupLayout layout,
            IoMap map,
            Peripherals.@Nullable Sound sound,
            Function<ProtocolDependencies, List<Protocol>> makeProtocols) {
        this.machine = machine;
        options = wiring.targetOptions();
        hardware = new Hardware(target, wiring.features());
        edition = Edition.of(wiring.dialect());
        Network network = wiring.network();
        Handlers handlers = new Handlers(machine);
        RemoteHosts hosts = new RemoteHosts(machine, network);
        UsbDisk usb = new UsbDisk(machine, hardware, wiring.state(), wiring.files());
        setup = new Setup(wiring.state(), layout);
        registers = new IoRegisters(machine, map, changes);
        peripherals = new Peripherals(machine, wiring, changes, hardware, registers, sound);
        udp = new UdpMedium(machine, edition, hardware, network, hosts, handlers);
        serial = new SerialMedium(machine, edition, hardware, wiring.serial(), setup);
        flash = new FlashMedium(machine, edition, hardware, wiring.state(), wiring.files());
        events = new Events(machine, edition, handlers, this);
        clock = new WallClock(machine);
        syslog = new Syslog(machine, edition, setup, network, BarixOptions.syslog(wiring));
        locks = new Locks(machine, setup);
        gateway = new CgiGateway(machine, handlers);
        formatter = new Formatter(edition, network, clock, machine.timing().zone());
        protocols = makeProtocols.apply(new ProtocolDependencies(
                machine,
                wiring,
                changes,
                hardware,
                registers,
                peripherals.sensors,
                flash,
                locks,
                events,
                clock,
                formatter));
        List<Medium> media = List.of(
                new TcpMedium(machine, edition, network, hosts),
                udp,
                serial,
                new SetupMedium(machine, edition, setup),
                flash,
                edition == Edition.OF_2004 ? new ShareMedium(machine, BarixOptions.shares(options)) : usb,
                peripherals);
        List<Stream> alwaysOpen = List.of(gateway, peripherals.panel, peripherals.remoteControl);
        handles = new Handles(machine, edition, media, alwaysOpen);
        libraries = List.of(
                registers,
                events,
                handles,
                new Transfers(machine, handles),
                hosts,
                usb,
                new AudioLinks(machine, handles, registers),
                new SerialTerminal(machine, serial),
                clock,
                syslog,
                locks,
                new RandomNumbers(machine),
                new BarixPanelModel(hardware, registers, handles, events),
                formatter,
                gateway,
                new Traps(machine, hardware, hosts, firstOfType(protocols, Traps.Agent.class)));
    }

    @Override
    public List<PointSpace> points() {
        List<PointSpace> points = peripherals.pointsAfter(registers.points(), setup.points());
        for (Protocol protocol : protocols) {
            if (protocol instanceof PointSpace space) {
                points.add(space);
            }
        }
        return points;
    }

    @Override
    public <P> Optional<P> part(Class<P> type) {
        if (type == Services.class) {
            return Optional.of(type.cast(services()));
        }
        Optional<P> library = firstOfType(libraries, type);
        return library.isPresent() ? library : firstOfType(protocols, type);
    }

    private static <P> Optional<P> firstOfType(List<?> candidates, Class<P> type) {
        for (Object candidate : candidates) {
            if (type.isInstance(candidate)) {
                return Optional.of(type.cast(candidate));
            }
        }
        return Optional.empty();
    }

    /** The network services. They are built at first use, so that a run without {@code --serve} loads none of them. */
    private Services services() {
        if (services == null) {
            services = new Services(machine).offer(ServicePort.HTTP, this::startWebServer);
            for (Protocol protocol : protocols) {
                protocol.offerTo(services);
            }
            services.booted(events.bootTime());
            locks.onPause(services.reactor()::pause, services.reactor()::resume);
        }
        return services;
    }

    private void startWebServer(ServerContext context) {
        boolean escapes = !options.value("escape-html").orElse("").equalsIgnoreCase("false");
        ProgramVariables variables = new ProgramVariables(machine, edition, clock, events);
        TagValues values = new TagValues(variables, registers, peripherals.sensors, setup, locks, formatter, escapes);
        PageServer pages = new PageServer(context, hardware.target(), edition, flash, values, gateway);
        FormHandlers forms = new FormHandlers(machine, variables, registers, setup, pages);
        new WebSite(locks, gateway, pages, forms).start(context, hardware.target());
    }

    @Override
    public void run() {
        peripherals.start();
        gateway.start();
        Control.run(machine);
    }

    @Override
    public void release() {
        gateway.release();
        locks.release();
        handles.release();
        peripherals.release();
        serial.release();
        syslog.release();
        events.release();
    }

    @Override
    public void reset() {
        setup.reset();
        registers.reset();
        peripherals.reset();
        events.reset();
        clock.reset();
        locks.reset();
        if (services != null) {
            services.booted(events.bootTime());
        }
    }

    @Override
    public boolean receivesPackets() {
        return udp.receiving();
    }

    @Override
    public boolean pulsing() {
        return registers.pulsing();
    }

    @Override
    public boolean serving() {
        return services != null && services.serving();
    }
}
