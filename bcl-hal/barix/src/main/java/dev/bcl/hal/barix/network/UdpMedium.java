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
    /**
     * The maximum length of a received packet. Unconfirmed: audio devices, whose RTP frames are larger, have no limit.
     */
    private static final int RECEIVE_BUFFER = 1024;

    private final Machine machine;
    private final Edition edition;
    private final Network network;
    private final RemoteHosts hosts;
    private final Handlers handlers;
    private final int maxPacketLength;
    private final List<SharedUdpPort> ports = new ArrayList<>();

    public UdpMedium(
            Machine machine,
            Edition edition,
            Hardware hardware,
            Network network,
            RemoteHosts hosts,
            Handlers handlers) {
        this.machine = machine;
        this.edition = edition;
        this.network = network;
        this.hosts = hosts;
        this.handlers = handlers;
        this.maxPacketLength = hardware.has(Features.AUDIO) ? Integer.MAX_VALUE : RECEIVE_BUFFER;
    }

    @Override
    public List<String> schemes() {
        return List.of("UDP");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        SocketName name = SocketName.parse(scheme, argument);
        Endpoint peer = name.local() ? null : new Endpoint(name.address(hosts), name.port());
        SharedUdpPort shared = sharedPort(name.port());
        Stream stream = new UdpStream(machine, shared, new Addressing(network, hosts), peer);
        shared.add(stream);
        if (peer != null && peer.address().isMulticast()) {
            shared.join(peer.address());
        }
        return stream;
    }

    /** Whether any port is open. */
    public boolean receiving() {
        ports.removeIf(SharedUdpPort::closed);
        return !ports.isEmpty();
    }

    private SharedUdpPort sharedPort(int port) {
        ports.removeIf(SharedUdpPort::closed);
        for (SharedUdpPort shared : ports) {
            if (port != 0 && shared.number == port) {
                return shared;
            }
        }
        SharedUdpPort shared = new SharedUdpPort(machine, edition, network, handlers, port, maxPacketLength);
        ports.add(shared);
        return shared;
    }
}
