package dev.bcl.hal.io.links;

import dev.bcl.hal.io.options.Fields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port. */
record HostPort(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+)(?::(\\d{1,5}))?");

    /** Reads {@code HOST[:PORT]}. A wrong value is not quoted, since a URL may hold a password. */
    static HostPort of(Fields fields, String key, int defaultPort) {
        Matcher parts = FORM.matcher(fields.text(key).strip());
        int port = !parts.matches() ? 0 : parts.group(2) == null ? defaultPort : Integer.parseInt(parts.group(2));
        if (port < 1 || port > 0xFFFF) {
            throw fields.wrong(
                    key + " takes a host name or IPv4 address and any port, as in 192.168.1.20:" + defaultPort);
        }
        return new HostPort(parts.group(1), port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
