package dev.bcl.engine.peers;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.UdpPort;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A UDP port of a host. What it receives is one run of bytes, packet after packet. */
public final class UdpPeer extends ScriptedPeer {
    private final String host;
    private final int port;
    private final int devicePort;
    private volatile @Nullable UdpPort socket;
    private volatile @Nullable Endpoint device;

    /** A peer that sends to a port of the device, or for 0 to where the last packet came from. */
    public UdpPeer(String host, int port, int devicePort) {
        this.host = host;
        this.port = port;
        this.devicePort = devicePort;
    }

    @Override
    public void attach(Attachment attachment) {
        Optional<Ipv4> group = Ipv4.parse(host).filter(Ipv4::isMulticast);
        UdpPort bound =
                attachment.host(group.isPresent() ? TcpPeer.CLIENT_HOST : host).bind(port, this::changed);
        group.ifPresent(bound::join);
        device = new Endpoint(group.orElse(attachment.device()), devicePort != 0 ? devicePort : port);
        socket = bound;
    }

    private void changed() {
        UdpPort bound = socket;
        if (bound == null) {
            return;
        }
        for (Optional<Datagram> packet = bound.receive(); packet.isPresent(); packet = bound.receive()) {
            device = devicePort == 0 ? packet.get().sender() : device;
            arrived(packet.get().data());
        }
    }

    @Override
    public void send(byte[] data) {
        if (!requireNonNull(socket, "the peer is not attached to a device")
                .send(requireNonNull(device), data, 0, data.length)) {
            throw new IllegalStateException("a packet of " + data.length + " bytes cannot be sent");
        }
    }

    @Override
    public boolean isConnected() {
        return socket != null;
    }
}
