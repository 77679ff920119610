package dev.bcl.hal.flexy.ioservers.modbus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.ioservers.IoServer;
import dev.bcl.hal.flexy.ioservers.PolledTag;
import dev.bcl.hal.flexy.ioservers.Readings;
import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.outside.IoService.Reply;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.hal.io.modbus.client.Span;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * The IO server MODBUS. It polls over TCP on the host's network, and over a serial port that is wired on the real
 * clock. Elsewhere its tags keep what they are set to, and IOSEND goes to the outbox.
 */
public final class ModbusIoServer implements IoServer<ModbusLocation> {
    private static final int MAX_LINES = 256;
    private static final int MAX_PDU_BYTES = 253;

    private final Machine machine;
    private final Network network;
    private final SerialPorts serialPorts;
    private final Set<Integer> reservedPorts;
    private final Readings readings;
    private final ErrorLog errorLog;
    private final Map<ModbusLine, LinePoller> pollers = new HashMap<>();
    private ModbusSettings settings = new ModbusSettings(new SettingFields());

    /** While it uses a serial port, that port is in {@code reservedPorts}. */
    public ModbusIoServer(
            Machine machine,
            Network network,
            SerialPorts serialPorts,
            Set<Integer> reservedPorts,
            Readings readings,
            ErrorLog errorLog) {
        this.machine = machine;
        this.network = network;
        this.serialPorts = serialPorts;
        this.reservedPorts = reservedPorts;
        this.readings = readings;
        this.errorLog = errorLog;
    }

    @Override
    public void configure(SettingFields fields) {
        settings = new ModbusSettings(fields);
    }

    /** A tag's address is {@code value[,unit[,host[:port]]]}. */
    @Override
    public Optional<ModbusLocation> locate(Tag tag) {
        TagSetup setup = tag.setup();
        String topic = setup.text(TagField.TOPIC).isEmpty() ? "A" : setup.text(TagField.TOPIC);
        String[] address = (setup.text(TagField.ADDRESS) + ",").split(",", 2);
        ModbusSettings.Unit unit = settings.unit(address[1].replaceFirst(",$", ""), topic);
        if (!isLive(unit.line())) {
            return Optional.empty();
        }
        if (!settings.isEnabled(topic)) {
            readings.markBad(tag, Readings.OUT_OF_SERVICE);
            return Optional.empty();
        }
        if (tag.type() == TagType.STRING) {
            throw new IllegalArgumentException("a Modbus tag holds a number");
        }
        if (!isWired(unit.line())) {
            machine.reporter()
                    .noticeOfDevice("Modbus tags that name no host are not polled: nothing is wired to " + unit.line()
                            + "; give --serial");
            return Optional.empty();
        }
        return Optional.of(
                new ModbusLocation(unit.line(), ValueAddress.parse(address[0], unit.id()), settings.period(topic)));
    }

    /** Whether a line leads out of the simulation. */
    private boolean isLive(ModbusLine line) {
        return network.isReal()
                || (line instanceof ModbusLine.Serial
                        && isWired(line)
                        && !machine.timing().virtual());
    }

    private boolean isWired(ModbusLine line) {
        return !(line instanceof ModbusLine.Serial serial) || serialPorts.isWired(serial.port());
    }

    @Override
    public void poll(List<PolledTag<ModbusLocation>> tags) {
        Map<ModbusLine, List<PolledTag<ModbusLocation>>> byLine = new LinkedHashMap<>();
        for (PolledTag<ModbusLocation> tag : tags) {
            byLine.computeIfAbsent(tag.location().line(), line -> new ArrayList<>())
                    .add(tag);
        }
        for (ModbusLine line : List.copyOf(pollers.keySet())) {
            if (!byLine.containsKey(line)) {
                close(line);
            }
        }
        byLine.forEach((line, onLine) -> poller(line).ifPresent(poller -> poller.setTags(onLine)));
    }

    private Optional<LinePoller> poller(ModbusLine line) {
        if (!pollers.containsKey(line) && pollers.size() == MAX_LINES) {
            errorLog.report("Modbus cannot call " + line + ": it has " + MAX_LINES + " servers already");
            return Optional.empty();
        }
        return Optional.of(pollers.computeIfAbsent(line, key -> {
            if (line instanceof ModbusLine.Serial serial) {
                reservedPorts.add(serial.port());
            }
            LinePoller made = new LinePoller(line, line.client(network, serialPorts), readings, errorLog);
            made.start();
            return made;
        }));
    }

    private void close(ModbusLine line) {
        Objects.requireNonNull(pollers.remove(line)).close();
        if (line instanceof ModbusLine.Serial serial) {
            reservedPorts.remove(serial.port());
        }
    }

    @Override
    public void checkWritable(PolledTag<ModbusLocation> polled) {
        Span span = polled.location().address().span();
        if (!span.table().isWritable()) {
            throw Errors.failed("the tag " + polled.tag().name() + " is the " + span + ", which can only be read");
        }
    }

    @Override
    public boolean write(PolledTag<ModbusLocation> polled, double raw) {
        LinePoller poller = pollers.get(polled.location().line());
        if (poller == null) {
            return false;
        }
        if (!poller.submit(client -> writeNow(client, polled, raw))) {
            throw Errors.failed("too many writes wait for " + polled.location().line());
        }
        return true;
    }

    private void writeNow(ModbusClient client, PolledTag<ModbusLocation> polled, double raw) {
        try {
            polled.location().address().write(client, raw);
        } catch (IOException e) {
            errorLog.report("the tag " + polled.tag().name() + " is not written to "
                    + polled.location().line() + ": " + e.getMessage());
        }
        polled.writeDone();
    }

    /** The command is a function code with its data, and so is the reply. */
    @Override
    public CompletableFuture<Reply> send(String address, String command) {
        ModbusSettings.Unit unit = settings.unit(address, "");
        if (!isLive(unit.line())) {
            throw new IllegalArgumentException(unit.line() + " is simulated");
        }
        if (command.isEmpty() || command.length() > MAX_PDU_BYTES) {
            throw new IllegalArgumentException("a Modbus request has 1 to " + MAX_PDU_BYTES + " bytes");
        }
        if (!isWired(unit.line())) {
            throw new IllegalArgumentException(
                    "it names no host, and nothing is wired to " + unit.line() + "; give --serial");
        }
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        boolean queued = poller(unit.line())
                .filter(poller -> poller.submit(client -> reply.complete(sendNow(client, unit, command))))
                .isPresent();
        return queued ? reply : CompletableFuture.completedFuture(new Reply(Outcomes.QUEUE_FULL, ""));
    }

    private Reply sendNow(ModbusClient client, ModbusSettings.Unit unit, String command) {
        try {
            ByteBuffer answer = client.sendPdu(unit.id(), ByteBuffer.wrap(command.getBytes(ISO_8859_1)));
            return new Reply(Outcomes.DONE, ISO_8859_1.decode(answer).toString());
        } catch (IOException e) {
            errorLog.report("IOSEND to unit " + unit.id() + " on " + unit.line() + ": " + e.getMessage());
            return new Reply(Outcomes.NO_CONNECTION, "");
        }
    }

    @Override
    public void stop() {
        List.copyOf(pollers.keySet()).forEach(this::close);
    }
}
