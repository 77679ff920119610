package dev.bcl.hal.io.links;

import dev.bcl.hal.io.network.HostRedirect;
import dev.bcl.hal.io.network.RedirectedNetwork;
import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The links of the devices that run together. Devices that define a link alike share it, since a serial bus can have
 * only one master.
 */
public final class Links {
    private static final List<String> KINDS = List.of("modbus", "modbus-rtu", "mqtt", "gpio", "one-wire");

    private final Map<List<Object>, Link> made = new HashMap<>();

    /** The link for a definition. Throws a {@link UsageException} if that is wrong. */
    public synchronized Link of(Fields fields, List<HostRedirect> redirects) {
        List<Object> key = List.of(fields.name(), fields.values(), redirects);
        Link link = made.get(key);
        if (link == null) {
            link = make(fields, redirects);
            made.put(key, link);
        }
        return link;
    }

    private static Link make(Fields fields, List<HostRedirect> redirects) {
        // A link outlasts any one device, so it has its own network. That takes no socket and no thread until it is
        // used.
        Network network = new RedirectedNetwork(new HostNetwork(Ipv4.LOOPBACK), Map.of(), redirects);
        return switch (fields.oneOf(KINDS)) {
            case "modbus" -> ModbusLink.tcp(fields, network);
            case "modbus-rtu" -> ModbusLink.rtu(fields, network);
            case "mqtt" -> new MqttLink(fields, network);
            case "gpio" -> new GpioLink(fields);
            default -> new OneWireLink(fields);
        };
    }
}
