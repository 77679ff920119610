package dev.bcl.hal.barix.network;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.OpenArguments;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.outside.Ipv4;
import java.util.Optional;

/** The {@code host:port} in an OPEN. A part that is left out is empty or 0. */
record SocketName(String host, int port) {
    static SocketName parse(String scheme, String argument) {
        int colon = argument.lastIndexOf(':');
        String digits = colon < 0 ? "" : argument.substring(colon + 1);
        int port = digits.isBlank() ? 0 : OpenArguments.number(digits, 0xFFFF);
        if (port == OpenArguments.INVALID) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "\"" + digits + "\" is no port; write " + scheme + ":host:port, with a port up to 65535");
        }
        return new SocketName((colon < 0 ? argument : argument.substring(0, colon)).strip(), port);
    }

    /** Whether it names no other host. */
    boolean local() {
        return host.isEmpty() || Ipv4.parse(host).orElse(Ipv4.BROADCAST).bits() == 0;
    }

    Ipv4 address(RemoteHosts hosts) throws OpenFailure {
        Optional<Ipv4> address = hosts.find(host);
        if (address.isEmpty()) {
            throw new OpenFailure("the host " + host + " is unknown; check its name, or redirect it with --host");
        }
        return address.get();
    }
}
