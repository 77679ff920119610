package dev.bcl.hal.io.bindings;

import dev.bcl.base.text.Spelling;
import dev.bcl.hal.io.device.LifecycleListener;
import dev.bcl.hal.io.links.Link;
import dev.bcl.hal.io.links.Links;
import dev.bcl.hal.io.network.HostRedirect;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.points.PointException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** The bindings of one device, from its first run until it is closed. */
public final class Bindings implements LifecycleListener {
    private static final List<String> DIRECTIONS = List.of("from", "to", "status");

    private static final List<String> PLACES = List.of("topic", "unit", "coil", "register");

    private final Map<List<String>, String> directions = new HashMap<>();
    private final BoundDevice device;
    private final Console console;
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Set<Link> used = new LinkedHashSet<>();
    private final List<BoundInput> inputs = new ArrayList<>();
    private final List<BoundOutput> outputs = new ArrayList<>();
    private final AtomicBoolean stopped = new AtomicBoolean();

    private Bindings(BoundDevice device, Console console) {
        this.device = device;
        this.console = console;
    }

    /**
     * Checks the bindings that the options ask for, and connects them at the device's first run.
     *
     * @param settings those of the run, of which it reads {@code links} and {@code bindings}
     * @param live false on the virtual clock or the simulated network, where bindings are checked but never connected
     * @param extensions finds the GPIO driver
     * @throws UsageException for a link or binding that is wrong
     */
    public static void attach(
            BoundDevice device,
            List<Setting> settings,
            List<HostRedirect> hosts,
            boolean live,
            Links shared,
            ClassLoader extensions,
            Console console) {
        Bindings bindings = new Bindings(device, console);
        for (Setting setting : settings) {
            if (setting.option() == Option.LINKS) {
                Fields fields = new Fields(setting);
                bindings.links.put(fields.name(), shared.of(fields, hosts));
            }
        }
        // A jar's own bindings may be given again in the config file that it is run with.
        Set<String> seen = new HashSet<>();
        for (Setting setting : settings) {
            if (setting.option() == Option.BINDINGS && seen.add(setting.value())) {
                bindings.bind(new Fields(setting));
            }
        }
        if (bindings.used.isEmpty()) {
            return;
        }
        if (live) {
            bindings.goLive(extensions);
        } else {
            bindings.report("notice: the bindings are off, since they need the real clock and the host's network");
        }
    }

    private void bind(Fields fields) {
        String direction = fields.oneOf(DIRECTIONS);
        String name = fields.text(direction);
        Link link = links.get(name);
        if (link == null) {
            throw fields.wrong(
                    "there is no link '" + name + "' under 'links'" + Spelling.suggest(name, links.keySet()));
        }
        try {
            device.get(fields.name());
            fields.optional("safe").ifPresent(safe -> device.accept(fields.name(), safe));
        } catch (PointException e) {
            throw fields.wrong(e.getMessage());
        }
        refuseEcho(fields, direction);
        used.add(link);
        if (direction.equals("to")) {
            outputs.add(new BoundOutput(device, fields, link, this::report));
            return;
        }
        BoundInput input = new BoundInput(device, fields, this::report);
        inputs.add(input);
        if (direction.equals("from")) {
            link.input(fields, input);
        } else {
            fields.allow(List.of("status", "invert"));
            link.status(input);
        }
    }

    /** A point that reads back what it has written could oscillate for ever. */
    private void refuseEcho(Fields fields, String direction) {
        List<String> ends = new ArrayList<>(List.of(fields.name().toLowerCase(Locale.ROOT), fields.text(direction)));
        PLACES.forEach(key -> ends.add(fields.optional(key).orElse("")));
        String other = direction.equals("status") ? null : directions.put(ends, direction);
        if (other != null && !other.equals(direction)) {
            throw fields.wrong("a point cannot read what it writes itself; use one place for each direction");
        }
    }

    private void goLive(ClassLoader extensions) {
        used.forEach(link -> link.prepare(extensions));
        used.forEach(link -> link.join(this::report));
        outputs.forEach(BoundOutput::watch);
        device.follow(this);
        device.onClose(this::close);
    }

    /** A closed pipe must not keep a link from setting its safe values. */
    private void report(String message) {
        try {
            console.report("bcl: " + message);
        } catch (RuntimeException e) {
            // The device gets the same exception when it next prints, and then ends the run.
        }
    }

    @Override
    public void preparing() {
        outputs.forEach(BoundOutput::follow);
        used.forEach(Link::start);
        try {
            Link.awaitStart(used);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void starting() {
        inputs.forEach(BoundInput::repeat);
        outputs.forEach(BoundOutput::follow);
    }

    @Override
    public void ended() {
        outputs.forEach(output -> output.hold(false));
    }

    @Override
    public void stopping() {
        if (!stopped.getAndSet(true)) {
            outputs.forEach(output -> output.hold(true));
            used.forEach(Link::leave);
        }
    }

    private void close() {
        stopping();
        // The safe values matter more than an interrupt, which is how many hosts stop a device.
        boolean interrupted = Thread.interrupted();
        try {
            for (Link link : used) {
                link.awaitEnd();
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
