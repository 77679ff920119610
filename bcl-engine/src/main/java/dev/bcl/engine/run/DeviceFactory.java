package dev.bcl.engine.run;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.peers.Attachment;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.engine.vcd.Waveforms;
import dev.bcl.hal.io.bindings.Bindings;
import dev.bcl.hal.io.device.SharedRegistry;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.links.Links;
import dev.bcl.hal.io.network.RedirectedNetwork;
import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.serial.SerialWire;
import dev.bcl.hal.io.serial.WireSpec;
import dev.bcl.hal.io.serial.WiredPorts;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.hal.io.state.FolderState;
import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Timing;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.state.State;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds a device and what it is attached to. */
public final class DeviceFactory implements Attachment {
    private final Application application;
    private final RunOptions options;
    private final List<ScriptedPeer> peers;
    private final Map<Integer, SerialWire> wires = new HashMap<>();
    private SimNetwork simulation = new SimNetwork();
    private SharedRegistry registry = new SharedRegistry();
    private String name = "";
    private Ipv4 address = Ipv4.ANY;

    public DeviceFactory(Application application, RunOptions options) {
        this(application, options, List.of());
    }

    public DeviceFactory(Application application, RunOptions options, List<ScriptedPeer> peers) {
        this.application = application;
        this.options = options;
        this.peers = List.copyOf(peers);
    }

    public Application application() {
        return application;
    }

    public RunOptions options() {
        return options;
    }

    /** Before it is built: puts the device among others. */
    void join(String called, SimNetwork network, SharedRegistry shared) {
        name = called;
        simulation = network;
        registry = shared;
    }

    /**
     * The device at time 0, with the options' points set.
     *
     * @param defaultState the state folder, if the options name none and the state is not to be in memory
     * @throws UsageException for an option that does not fit the device
     * @throws StateException if the state folder cannot be used
     * @throws OutsideException if a port for a wire is busy
     */
    public Controller build(Console console, Terminal terminal, Optional<Path> defaultState) {
        Deque<Runnable> undo = new ArrayDeque<>();
        try {
            State state = options.path(Option.STATE).isPresent()
                    ? FolderState.open(options.path(Option.STATE).get())
                    : defaultState.isPresent() ? FolderState.openLazily(defaultState.get()) : new MemoryState();
            undo.push(state::close);
            Network network = network();
            undo.push(network::close);
            for (Map.Entry<Integer, WireSpec> wire : options.serial().entrySet()) {
                SerialWire made = wire.getValue().wire(network, terminal.in(), terminal.out());
                undo.push(made::close);
                wires.put(wire.getKey(), made);
            }
            for (ScriptedPeer peer : peers) {
                peer.attach(this);
            }
            Controller controller = new Controller(application, timing(), wiring(state, network), console);
            undo.clear();
            undo.push(controller::close);
            prepare(controller, console);
            new ServiceStarter(options, controller, application.target().name()).start(network, console);
            if (options.text(Option.LINKS).isPresent()
                    || options.text(Option.BINDINGS).isPresent()) {
                Bindings.attach(
                        controller,
                        options.settings(),
                        options.hosts(),
                        options.hostNetwork() && !options.virtual(),
                        registry.share(Links.class, Links::new),
                        application.loader(),
                        console);
            }
            undo.clear();
            return controller;
        } finally {
            for (Runnable close : undo) {
                close.run();
            }
        }
    }

    @Override
    public Network host(String nameOrAddress) {
        if (options.hostNetwork()) {
            throw new UsageException("a TCP or UDP peer needs the simulated network");
        }
        return simulation.attach(nameOrAddress);
    }

    @Override
    public Ipv4 device() {
        return address;
    }

    @Override
    public void wire(int port, SerialWire wire) {
        if (wires.putIfAbsent(port, wire) != null) {
            throw new UsageException("two things are wired to serial port " + port);
        }
    }

    private Network network() {
        Network network;
        if (options.hostNetwork()) {
            network = new HostNetwork(options.bind());
        } else {
            network = options.text(Option.ADDRESS).isPresent()
                    ? simulation.attach(options.text(Option.ADDRESS).get())
                    : simulation.attach();
            address = network.identity().address();
        }
        return options.ports().isEmpty() && options.hosts().isEmpty()
                ? network
                : new RedirectedNetwork(network, options.ports(), options.hosts());
    }

    private Timing timing() {
        boolean live = options.hostNetwork() || !options.serial().isEmpty();
        return new Timing(
                options.virtual(),
                options.paced(),
                live,
                application.target().nanosPerToken(),
                options.start(),
                options.zone());
    }

    private Wiring wiring(State state, Network network) {

        Optional<Path> files = options.path(Option.FILES);

        return new Wiring(
                application.main().info().dialect(),
                Set.copyOf(application.target().features()),
                network,
                new WiredPorts(wires),
                state,
                files.isPresent() ? FileSources.folder(files.get()) : application.files(),
                options.text(Option.FOR).isPresent(),
                options,
                registry);
    }

    private void prepare(Controller controller, Console console) {
        controller.allow(options.budget());
        if (options.text(Option.VCD).isPresent()) {
            registry.share(Waveforms.class, Waveforms::new)
                    .follow(
                            controller,
                            name.isEmpty() ? application.main().info().name() : name,
                            options);
        }
        if (options.isOn(Option.TRACE)) {
            controller.watch(
                    null,
                    (point, value, time) ->
                            console.report(Durations.show(time) + " " + point + "=" + Values.show(value)));
        }
        for (RunOptions.Stimulus stimulus : options.stimuli()) {
            try {
                if (stimulus.time() < 0) {
                    controller.set(stimulus.point(), stimulus.value());
                } else {
                    controller.setAt(stimulus.time(), stimulus.point(), stimulus.value());
                }
            } catch (PointException e) {
                throw stimulus.setting().wrong(e.getMessage());
            }
        }
    }
}
