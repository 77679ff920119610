package dev.bcl.hal.io.network;

import dev.bcl.runtime.outside.Ipv4;
import java.util.Optional;

/**
 * Where calls to one host go instead.
 *
 * @param name a host name in any letter case, or a dotted address
 * @param port the port that replaces the one called, or 0 to keep that
 */
public record HostRedirect(String name, Ipv4 address, int port) {
    /**
     * Reads {@code NAME=ADDR[:PORT]}, where ADDR is a dotted address or {@code localhost}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static HostRedirect parse(String text) {
        int equals = text.indexOf('=');
        String name = text.substring(0, Math.max(0, equals)).strip();
        if (name.isEmpty() || name.contains(":")) {
            throw wrong(text, "it must start with a host name or address, with no port, and '='");
        }
        int colon = text.indexOf(':', equals);
        String host =
                text.substring(equals + 1, colon < 0 ? text.length() : colon).strip();
        Optional<Ipv4> address = host.equalsIgnoreCase("localhost") ? Optional.of(Ipv4.LOOPBACK) : Ipv4.parse(host);
        if (address.isEmpty()) {
            throw wrong(text, "'" + host + "' is not a dotted address or localhost");
        }
        return new HostRedirect(name, address.get(), colon < 0 ? 0 : port(text, text.substring(colon + 1)));
    }

    private static int port(String text, String digits) {
        try {
            int port = Integer.parseInt(digits.strip());
            if (port >= 1 && port <= 0xFFFF) {
                return port;
            }
        } catch (NumberFormatException e) {
            // Reported like a number that is out of range.
        }
        throw wrong(text, "'" + digits + "' is not a port from 1 to 65535");
    }

    private static IllegalArgumentException wrong(String text, String cause) {
        return new IllegalArgumentException("cannot redirect '" + text + "': " + cause
                + "; write NAME=ADDR[:PORT], as in mail.example=127.0.0.1:2525");
    }
}
