package dev.bcl.hal.flexy.modbus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.settings.Fields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.flexy.troubles.ErrorLog;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;

/**
 * The IO server MODBUS. It polls over TCP on the host's network, and over a serial port that is wired on the real
 * clock. Elsewhere its tags keep what they are set to, and IOSEND goes to the outbox.
 */
public final class IoServer implements Tags.Listener, IoService {
    private static final int MAX_LINES = 256;
    private static final int MAX_PDU_BYTES = 253;

    private final Machine machine;
    private final Wiring wiring;
    private final Settings settings;
    private final Tags tags;
    private final Set<Integer> reservedPorts;
    private final ErrorLog errorLog;
    private final IoService simulated;
    private final Readings readings;
    private final Map<Line, Poller> pollers = new HashMap<>();
    private Map<Tag, Channel> channels = new HashMap<>();
    private ServerSetup setup = new ServerSetup(new Fields());
    private boolean running;
    private boolean outOfDate;

    /** It adds the serial port that it takes to {@code reservedPorts}. */
    public IoServer(
            Machine machine,
            Wiring wiring,
            Settings settings,
            Tags tags,
            Set<Integer> reservedPorts,
            EventLog log,
            IoService simulated) {
        this.machine = machine;
        this.wiring = wiring;
        this.settings = settings;
        this.tags = tags;
        this.reservedPorts = reservedPorts;
        this.errorLog = new ErrorLog(machine, log, "modbus");
        this.simulated = simulated;
        this.readings = new Readings(machine, tags, this::inUse);
    }

    private boolean inUse(Channel channel) {
        refresh();
        return channels.get(channel.tag) == channel;
    }

    /** Whether any tag is polled. */
    public boolean isPolling() {
        return !channels.isEmpty() || (outOfDate && hasTags());
    }

    private boolean hasTags() {
        for (Tag tag : tags.all()) {
            if (isServed(tag.setup())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isServed(TagSetup tag) {
        return tag.text(TagField.SERVER).equalsIgnoreCase(ServerSetup.NAME);
    }

    /** Takes up the tags and settings as they are. */
    public void start() {
        running = true;
        outOfDate = true;
        refresh();
        Set<String> others = new TreeSet<>();
        for (Tag tag : tags.all()) {
            if (!tag.isMemory()) {
                others.add(tag.setup().text(TagField.SERVER).toUpperCase(Locale.ROOT));
            }
        }
        others.removeAll(Set.of(ServerSetup.NAME, "EWON"));
        if (!others.isEmpty()) {
            machine.reporter()
                    .noticeOfDevice("there is no IO server " + String.join(" or ", others)
                            + " here, so those tags act as memory tags");
        }
    }

    @Override
    public void added(Tag tag) {
        if (running && route(tag).isPresent()) {
            tags.update(tag, tag.value(), Readings.NOT_READ_YET);
        }
    }

    /** A script may set up a thousand tags in a row, so the work waits until it is needed. */
    @Override
    public void configured() {
        if (running && !outOfDate) {
            outOfDate = true;
            machine.at(machine.now() + 20 * Machine.MILLISECOND, this::refresh);
        }
    }

    private void refresh() {
        if (!outOfDate) {
            return;
        }
        outOfDate = false;
        setup = ServerSetup.of(settings.system());
        Map<Tag, Channel> before = channels;
        channels = new HashMap<>();
        Map<Line, List<Channel>> plans = new LinkedHashMap<>();
        for (Tag tag : tags.all()) {
            route(tag).ifPresent(route -> {
                Channel channel = before.get(tag);
                if (channel == null || !channel.route.equals(route)) {
                    channel = new Channel(tag, route);
                    tags.update(tag, tag.value(), Readings.NOT_READ_YET);
                }
                channels.put(tag, channel);
                plans.computeIfAbsent(route.line(), line -> new ArrayList<>()).add(channel);
            });
        }
        for (Tag tag : before.keySet()) {
            if (tag.isMemory()) {
                tags.update(tag, tag.value(), Tag.GOOD);
            }
        }
        for (Line line : List.copyOf(pollers.keySet())) {
            if (!plans.containsKey(line)) {
                close(line);
            }
        }
        plans.forEach((line, planned) -> poller(line).ifPresent(poller -> poller.plan(planned)));
    }

    private Optional<Channel.Route> route(Tag tag) {
        TagSetup given = tag.setup();
        if (!isServed(given)) {
            return Optional.empty();
        }
        String topic = given.text(TagField.TOPIC).isEmpty() ? "A" : given.text(TagField.TOPIC);
        String[] address = (given.text(TagField.ADDRESS) + ",").split(",", 2);
        try {
            ServerSetup.Station station = setup.station(address[1].replaceFirst(",$", ""), topic);
            if (!isLive(station.line())) {
                return Optional.empty();
            }
            if (!setup.isEnabled(topic)) {
                tags.update(tag, tag.value(), Readings.OUT_OF_SERVICE);
                return Optional.empty();
            }
            if (tag.type() == TagType.STRING) {
                throw new IllegalArgumentException("a Modbus tag holds a number");
            }
            if (!isWired(station.line())) {
                machine.reporter()
                        .noticeOfDevice("Modbus tags that name no host are not polled: nothing is wired to "
                                + station.line() + "; give --serial");
                return Optional.empty();
            }
            return Optional.of(new Channel.Route(
                    station.line(),
                    Location.parse(address[0], station.unit()),
                    setup.period(topic),
                    Scale.of(given, TagField.COEFFICIENT, TagField.OFFSET)));
        } catch (IllegalArgumentException e) {
            if (wiring.network().isReal() && tag.quality() != Readings.BAD_SETUP) {
                errorLog.report("the tag " + tag.name() + " cannot be polled at "
                        + Errors.quote(given.text(TagField.ADDRESS)) + ": " + e.getMessage());
                tags.update(tag, tag.value(), Readings.BAD_SETUP);
            }
            return Optional.empty();
        }
    }

    private boolean isLive(Line line) {
        return wiring.network().isReal()
                || (line instanceof Line.Serial
                        && isWired(line)
                        && !machine.timing().virtual());
    }

    private boolean isWired(Line line) {
        return !(line instanceof Line.Serial serial) || wiring.serial().isWired(serial.port());
    }

    private Optional<Poller> poller(Line line) {
        if (!pollers.containsKey(line) && pollers.size() == MAX_LINES) {
            errorLog.report("Modbus cannot call " + line + ": it has " + MAX_LINES + " servers already");
            return Optional.empty();
        }
        return Optional.of(pollers.computeIfAbsent(line, key -> {
            if (line instanceof Line.Serial serial) {
                reservedPorts.add(serial.port());
            }
            Poller made = new Poller(line, line.client(wiring), readings, errorLog);
            made.start();
            return made;
        }));
    }

    private void close(Line line) {
        Objects.requireNonNull(pollers.remove(line)).close();
        if (line instanceof Line.Serial serial) {
            reservedPorts.remove(serial.port());
        }
    }

    @Override
    public void admit(Tag tag) {
        refresh();
        Channel channel = channels.get(tag);
        if (channel != null && !channel.span().table().isWritable()) {
            throw Errors.failed("the tag " + tag.name() + " is the " + channel.span() + ", which can only be read");
        }
    }

    @Override
    public void written(Tag tag) {
        Channel channel = channels.get(tag);
        Poller poller = channel == null ? null : pollers.get(channel.route.line());
        if (channel == null || poller == null) {
            return;
        }
        double raw = channel.route.scale().undo(tag.number());
        if (!poller.submit(client -> write(client, channel, raw))) {
            throw Errors.failed("too many writes wait for " + channel.route.line());
        }
        channel.writesAsked++;
    }

    private void write(ModbusClient client, Channel channel, double raw) {
        try {
            channel.route.location().write(client, raw);
        } catch (IOException e) {
            errorLog.report("the tag " + channel.tag.name() + " is not written to " + channel.route.line() + ": "
                    + e.getMessage());
        }
        channel.writesDone++;
    }

    /** The command is a function code with its data, and so is the answer. */
    @Override
    public CompletableFuture<Reply> send(String server, String address, String command) {
        boolean ours = server.strip().equalsIgnoreCase(ServerSetup.NAME);
        refresh();
        try {
            ServerSetup.Station station = setup.station(address, "");
            if (!ours || !isLive(station.line())) {
                throw new IllegalArgumentException("only the IO server MODBUS takes requests");
            }
            if (command.isEmpty() || command.length() > MAX_PDU_BYTES) {
                throw new IllegalArgumentException("a Modbus request has 1 to " + MAX_PDU_BYTES + " bytes");
            }
            if (!isWired(station.line())) {
                throw new IllegalArgumentException(
                        "it names no host, and nothing is wired to " + station.line() + "; give --serial");
            }
            CompletableFuture<Reply> reply = new CompletableFuture<>();
            boolean queued = poller(station.line())
                    .filter(poller -> poller.submit(client -> reply.complete(ask(client, station, command))))
                    .isPresent();
            return queued ? reply : CompletableFuture.completedFuture(new Reply(Outcomes.QUEUE_FULL, ""));
        } catch (IllegalArgumentException e) {
            if (!wiring.network().isReal()) {
                return simulated.send(server, address, command);
            }
            errorLog.report("IOSEND to " + Errors.quote(address) + ": " + e.getMessage());
            return CompletableFuture.completedFuture(new Reply(Outcomes.FAILED, ""));
        }
    }

    private Reply ask(ModbusClient client, ServerSetup.Station station, String command) {
        try {
            ByteBuffer answer = client.pass(station.unit(), ByteBuffer.wrap(command.getBytes(ISO_8859_1)));
            return new Reply(Outcomes.DONE, ISO_8859_1.decode(answer).toString());
        } catch (IOException e) {
            errorLog.report("IOSEND to unit " + station.unit() + " on " + station.line() + ": " + e.getMessage());
            return new Reply(Outcomes.NO_CONNECTION, "");
        }
    }

    /** Stops all polling. */
    public void stop() {
        running = false;
        outOfDate = false;
        channels = new HashMap<>();
        List.copyOf(pollers.keySet()).forEach(this::close);
    }
}
