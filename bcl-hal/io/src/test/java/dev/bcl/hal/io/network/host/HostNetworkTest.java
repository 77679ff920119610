package dev.bcl.hal.io.network.host;

import static dev.bcl.hal.io.network.Traffic.IGNORE;
import static dev.bcl.hal.io.network.Traffic.accept;
import static dev.bcl.hal.io.network.Traffic.at;
import static dev.bcl.hal.io.network.Traffic.ip;
import static dev.bcl.hal.io.network.Traffic.receive;
import static dev.bcl.hal.io.network.Traffic.send;
import static dev.bcl.hal.io.network.Traffic.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.io.network.NetworkContract;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.UdpPort;
import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class HostNetworkTest extends NetworkContract {
    private static final InetAddress LOOPBACK = Addresses.inet(Ipv4.LOOPBACK);

    @Override
    protected Network attach() {
        return new HostNetwork(Ipv4.LOOPBACK);
    }

    /** Below the dynamic range, where no other socket is given the port by chance while a test has it closed. */
    @Override
    protected int freePort() {
        while (true) {
            int candidate = ThreadLocalRandom.current().nextInt(20_000, 32_000);
            try {
                new ServerSocket(candidate, 1, LOOPBACK).close();
                new DatagramSocket(candidate, LOOPBACK).close();
                return candidate;
            } catch (IOException e) {
                // Taken.
            }
        }
    }

    private static long networkThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("bcl-network"))
                .count();
    }

    @Test
    void oneThreadLivesFromFirstUseUntilClose() {
        long before = networkThreads();
        server.listen(port, IGNORE);
        server.bind(port, IGNORE);
        assertThat(networkThreads()).isEqualTo(before + 1);

        server.close();

        assertThat(networkThreads()).isEqualTo(before);
        assertThat(client.bind(port, IGNORE).peek()).isEmpty();
    }

    @Test
    void closingTheNetworkDeliversAFullBufferDespiteUnreadInput() throws IOException {
        Listener listener = server.listen(port, IGNORE);
        try (Socket peer = new Socket(LOOPBACK, port)) {
            Connection in = accept(listener);
            peer.getOutputStream().write(new byte[70_000]);
            long accepted = 0;
            for (int count = 1; count > 0; accepted += count) {
                count = in.write(new byte[50_000], 0, 50_000);
            }

            CompletableFuture<Void> closing = CompletableFuture.runAsync(server::close);

            assertThat(peer.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .isEqualTo(accepted);
            closing.join();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void packetsToOtherHostsLeaveFromASparePortThatAdmitsOnlyReplies() {
        // All of 127.0.0.0/8 is loopback on Linux; here, every address but the first stands for another host.
        try (Network device = new HostNetwork(new Interfaces(Ipv4.LOOPBACK, Ipv4.LOOPBACK::equals));
                Network called = new HostNetwork(ip("127.0.0.2"));
                Network stranger = new HostNetwork(ip("127.0.0.3"))) {
            UdpPort own = device.bind(port, IGNORE);
            UdpPort peer = called.bind(port, IGNORE);

            assertThat(send(own, at("127.0.0.2", port), "ask")).isTrue();
            Endpoint spare = receive(peer).sender();
            send(stranger.bind(port, IGNORE), spare, "unasked");
            send(peer, spare, "reply");

            assertThat(spare.port()).isNotEqualTo(port);
            assertThat(text(receive(own))).isEqualTo("reply");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPortBoundToOneAddressHearsTheGroupsThatItJoins() throws IOException {
        UdpPort member = server.bind(port, IGNORE);
        member.join(ip("239.255.77.1"));

        try (DatagramChannel sender = DatagramChannel.open(StandardProtocolFamily.INET)) {
            sender.bind(Addresses.socket(Ipv4.LOOPBACK, 0));
            sender.setOption(StandardSocketOptions.IP_MULTICAST_IF, NetworkInterface.getByInetAddress(LOOPBACK));
            sender.setOption(StandardSocketOptions.IP_MULTICAST_TTL, 0);
            sender.send(ByteBuffer.wrap(new byte[] {'g'}), Addresses.socket(ip("239.255.77.1"), port));
        }

        assertThat(text(receive(member))).isEqualTo("g");
    }

    @Test
    void aBroadcastMayBeAnsweredByAnyHostButOnlyFromThePortCalled() {
        RecentDestinations callees = new RecentDestinations();
        callees.calledMany(at("255.255.255.255", 30718));

        assertThat(callees.mayAnswer(at("10.0.0.7", 30718))).isTrue();
        assertThat(callees.mayAnswer(at("10.0.0.7", 53))).isFalse();
    }

    @Test
    void theGatewayAndNameServerAreReadFromTheHostsTables() {
        List<String> routes =
                List.of("Iface\tDestination\tGateway", "eth0\t0000000A\t00000000", "eth0\t00000000\t0A01010A");

        assertThat(Interfaces.gateway(routes)).isEqualTo(ip("10.1.1.10"));
        assertThat(Interfaces.nameServer(List.of("# x", "nameserver ::1", "nameserver 10.0.0.53")))
                .isEqualTo(ip("10.0.0.53"));
    }
}
