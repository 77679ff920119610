package dev.bcl.hal.flexy.streams;

import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.hal.flexy.services.ScheduledActions;
import dev.bcl.runtime.ewon.streams.Opener;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;

/** Opens what the name in an OPEN stands for. */
public final class DeviceOpener implements Opener {
    private static final LazyPattern SERIAL = new LazyPattern("com:([1-4]),(\\d{2,7}),([78])([eon])([12])([hrn]?)");

    private final Machine machine;
    private final Network network;
    private final SerialPorts serial;
    private final DeviceFiles files;
    private final Exports exports;
    private final ScheduledActions actions;
    private final Set<Integer> reservedPorts;
    private long sockets;

    /** {@code reservedPorts} is the live set of the serial ports that IO servers have taken, which OPEN refuses. */
    public DeviceOpener(
            Machine machine,
            Network network,
            SerialPorts serial,
            Set<Integer> reservedPorts,
            DeviceFiles files,
            Exports exports,
            ScheduledActions actions) {
        this.machine = machine;
        this.network = network;
        this.serial = serial;
        this.reservedPorts = reservedPorts;
        this.files = files;
        this.exports = exports;
        this.actions = actions;
    }

    @Override
    public Opened open(String given, boolean text, String access, Collection<Opened> others, Runnable onChange) {
        String name = given.trim();
        boolean writes = !access.equals("INPUT");
        String scheme = name.substring(0, name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
        if (text && List.of("tcp:", "udp:", "com:").contains(scheme)) {
            throw Errors.invalid("a socket or a serial port is opened FOR BINARY");
        }
        return switch (scheme) {
            case "tcp:", "udp:" -> {
                ClientSocket socket = new ClientSocket(machine, network, name, onChange);
                actions.request("socket " + ++sockets, "OPEN " + name, id -> socket.connect());
                yield new Opened(socket, "", true);
            }
            case "com:" -> port(name, others, onChange);
            case "exp:" -> {
                if (writes) {
                    throw Errors.io("an export is opened for INPUT");
                }
                yield new Opened(
                        InputChannel.of(
                                exports.make(name.substring(scheme.length())).content(),
                                text ? InputChannel.Unit.LINE : InputChannel.Unit.BLOCK),
                        "",
                        false);
            }
            default ->
                file(
                        DevicePath.of(scheme.equals("file:") ? name.substring(scheme.length()) : name),
                        text,
                        access,
                        others);
        };
    }

    private Opened file(DevicePath path, boolean text, String access, Collection<Opened> others) {
        boolean writes = !access.equals("INPUT");
        claim(path.toString(), writes, others);
        if (writes) {
            return new Opened(new OutputChannel(files, path, text, access.equals("APPEND")), path.toString(), true);
        }
        if (!files.isFile(path)) {
            throw Errors.io("there is no file " + Errors.quote(path.toString()));
        }
        return new Opened(
                new InputChannel(
                        (position, count) -> files.read(path, position, count),
                        files.size(path),
                        text ? InputChannel.Unit.ITEM : InputChannel.Unit.BLOCK),
                path.toString(),
                false);
    }

    private Opened port(String name, Collection<Opened> others, Runnable onChange) {
        Matcher parts = SERIAL.matcher(name.toLowerCase(Locale.ROOT).replace(" ", ""));
        if (!parts.matches() || Integer.parseInt(parts.group(2)) == 0) {
            throw Errors.invalid("a serial port is written as in com:1,9600,8n1n, not " + Errors.quote(name));
        }
        int number = Integer.parseInt(parts.group(1));
        if (reservedPorts.contains(number)) {
            throw Errors.io("an IO server uses serial port " + number);
        }
        claim("com:" + number, true, others);
        SerialSettings settings = new SerialSettings(
                Integer.parseInt(parts.group(2)),
                switch (parts.group(4)) {
                    case "e" -> SerialSettings.Parity.EVEN;
                    case "o" -> SerialSettings.Parity.ODD;
                    default -> SerialSettings.Parity.NONE;
                },
                Integer.parseInt(parts.group(3)),
                Integer.parseInt(parts.group(5)),
                switch (parts.group(6)) {
                    case "h" -> SerialSettings.Flow.RS485;
                    case "r" -> SerialSettings.Flow.RTS_CTS;
                    default -> SerialSettings.Flow.NONE;
                });
        if (!serial.isWired(number)) {
            machine.reporter()
                    .notice("nothing is wired to serial port " + number + "; wire it with --serial " + number + "=...");
        }
        int bits = 1
                + settings.dataBits()
                + (settings.parity() == SerialSettings.Parity.NONE ? 0 : 1)
                + settings.stopBits();
        return new Opened(
                new ByteStreamChannel(
                        machine,
                        serial.open(number, settings, () -> machine.post(onChange)),
                        bits * Machine.SECOND / settings.baud()),
                "com:" + number,
                true);
    }

    private static void claim(String resource, boolean writes, Collection<Opened> others) {
        if (others.stream().anyMatch(other -> other.resource().equals(resource) && (writes || other.writes()))) {
            throw Errors.io(Errors.quote(resource) + " is open already; CLOSE it first");
        }
    }
}
