package dev.bcl.hal.barix.network;

import dev.bcl.runtime.barix.events.Handlers;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import java.util.ArrayList;
import java.util.List;

/** {@code UDP:address:port}. Both may be left out; a multicast address joins its group. */
public final class UdpMedium implements Medium {
    /** Unconfirmed: only audio devices, whose RTP frames are larger, have no such limit on a packet. */
    private static final int RECEIVE_BUFFER = 1024;

    private final Machine machine;
    private final Edition edition;
    private final Network network;
    private final Hosts hosts;
    private final Handlers handlers;
    private final int longestPacket;
    private final List<Mailbox> mailboxes = new ArrayList<>();

    public UdpMedium(
            Machine machine, Edition edition, Hardware hardware, Network network, Hosts hosts, Handlers handlers) {
        this.machine = machine;
        this.edition = edition;
        this.network = network;
        this.hosts = hosts;
        this.handlers = handlers;
        this.longestPacket = hardware.has(Features.AUDIO) ? Integer.MAX_VALUE : RECEIVE_BUFFER;
    }

    @Override
    public List<String> schemes() {
        return List.of("UDP");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        SocketName name = SocketName.parse(scheme, argument);
        Endpoint peer = name.local() ? null : new Endpoint(name.address(hosts), name.port());
        Mailbox mailbox = mailbox(name.port());
        Stream stream = new UdpStream(machine, mailbox, new Addressing(network, hosts), peer);
        mailbox.add(stream);
        if (peer != null && peer.address().isMulticast()) {
            mailbox.join(peer.address());
        }
        return stream;
    }

    /** Whether any port is open. */
    public boolean receiving() {
        mailboxes.removeIf(Mailbox::closed);
        return !mailboxes.isEmpty();
    }

    private Mailbox mailbox(int port) {
        mailboxes.removeIf(Mailbox::closed);
        for (Mailbox mailbox : mailboxes) {
            if (port != 0 && mailbox.number == port) {
                return mailbox;
            }
        }
        Mailbox mailbox = new Mailbox(machine, edition, network, handlers, port, longestPacket);
        mailboxes.add(mailbox);
        return mailbox;
    }
}
