package dev.bcl.hal.barix.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.UdpPort;
import dev.bcl.runtime.strings.Buffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** SYSLOG: the program's output, with a copy over UDP if the user asks for one. */
@Library({"bcl", "bcl-2004"})
public final class Syslog {
    private static final int MAX_LENGTH = 255;

    /** Unconfirmed: the priority that a packet starts with, which is "user, informational". */
    private static final String PRIORITY = "<14>";

    private final Machine machine;
    private final Edition edition;
    private final Setup setup;
    private final Network network;
    private final Optional<Endpoint> server;
    private @Nullable UdpPort port;

    public Syslog(Machine machine, Edition edition, Setup setup, Network network, Optional<Endpoint> server) {
        this.machine = machine;
        this.edition = edition;
        this.setup = setup;
        this.network = network;
        this.server = server;
    }

    @Builtin(name = ".syslog", effect = Effect.TIMED)
    public void log(String message) {
        String line = message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) : message;
        machine.reporter().print(line);
        if (server.isPresent()) {
            send(line, server.get());
        }
    }

    /** SYSLOG with a level; {@code debug} is the value of {@code _DBG_}. */
    @Builtin(name = ".syslog", effect = Effect.TIMED)
    public void log(String message, int level, int debug) {
        if (level <= threshold(debug)) {
            log(message);
        }
    }

    /** Frees the port that it sends from. */
    public void release() {
        if (port != null) {
            port.close();
            port = null;
        }
    }

    /** Unconfirmed: the current edition falls back on the level in SETUP. */
    private int threshold(int debug) {
        if (debug != 0) {
            return debug;
        }
        return edition == Edition.OF_2004 ? Integer.MAX_VALUE : setup.syslogLevel();
    }

    private void send(String line, Endpoint wanted) {
        Ipv4 address = wanted.address().bits() == 0 ? ownServer() : wanted.address();
        int bits = address.bits();
        if (bits == 0
                || bits == Ipv4.BROADCAST.bits()
                || bits == network.identity().broadcast().bits()) {
            machine.reporter().notice("the log is never broadcast; name one syslog server to have it sent");
            return;
        }
        if (port == null) {
            port = network.bind(0, () -> {});
        }
        byte[] packet = (PRIORITY + line).getBytes(ISO_8859_1);
        port.send(new Endpoint(address, wanted.port()), packet, 0, packet.length);
    }

    private Ipv4 ownServer() {
        Optional<Instance> program = machine.loaded();
        if (edition == Edition.OF_2004 && program.isPresent()) {
            for (Cell cell : program.get().cells()) {
                if (cell.name().equalsIgnoreCase("_SIP_$") && cell.get() instanceof Buffer address) {
                    return Ipv4.parse(address.text()).orElse(setup.syslogServer());
                }
            }
        }
        return setup.syslogServer();
    }
}
