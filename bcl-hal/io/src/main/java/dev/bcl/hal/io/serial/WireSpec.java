package dev.bcl.hal.io.serial;

import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;

/** What the user wants a serial port wired to. */
public sealed interface WireSpec {
    /** A port of the host, such as {@code /dev/ttyUSB0} or {@code COM3}. */
    record Device(String name) implements WireSpec {}

    /** A listening TCP port. */
    record Tcp(int port) implements WireSpec {}

    /** The standard input and output. */
    record Stdio() implements WireSpec {}

    /**
     * Reads the part of {@code --serial 1=...} after the equals sign.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static WireSpec parse(String text) {
        String spec = text.strip();
        String lower = spec.toLowerCase(Locale.ROOT);
        if (lower.equals("stdio")) {
            return new Stdio();
        }
        if (lower.startsWith("tcp:")) {
            int port = number(lower.substring(4));
            if (port < 1 || port > 0xFFFF) {
                throw new IllegalArgumentException("cannot wire a serial port to '" + text
                        + "': 'tcp:' takes only a port from 1 to 65535 to listen on, as in tcp:10001");
            }
            return new Tcp(port);
        }
        if (spec.contains("/") || spec.contains("\\") || (lower.startsWith("com") && number(lower.substring(3)) > 0)) {
            return new Device(spec);
        }
        throw new IllegalArgumentException("cannot wire a serial port to '" + text
                + "': use a device such as /dev/ttyUSB0 or COM3, tcp:PORT, or stdio");
    }

    private static int number(String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /**
     * Makes the wire, using the network or the streams only if it is of that kind.
     *
     * @throws OutsideException if its TCP port is busy or forbidden
     */
    default SerialWire wire(Network network, InputStream stdin, OutputStream stdout) {
        if (this instanceof Tcp tcp) {
            return new TcpWire(network, tcp.port());
        }
        return this instanceof Device device ? new DeviceWire(device.name()) : new StdioWire(stdin, stdout);
    }
}
