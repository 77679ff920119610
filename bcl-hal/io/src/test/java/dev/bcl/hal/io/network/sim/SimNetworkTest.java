package dev.bcl.hal.io.network.sim;

import static dev.bcl.hal.io.network.Traffic.IGNORE;
import static dev.bcl.hal.io.network.Traffic.at;
import static dev.bcl.hal.io.network.Traffic.ip;
import static dev.bcl.hal.io.network.Traffic.receive;
import static dev.bcl.hal.io.network.Traffic.send;
import static dev.bcl.hal.io.network.Traffic.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.network.NetworkContract;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SimNetworkTest extends NetworkContract {
    private final SimNetwork network = new SimNetwork();

    @Override
    protected Network attach() {
        return network.attach();
    }

    @Override
    protected int freePort() {
        return 80;
    }

    @Test
    void devicesTakeTheNextFreeAddress() {
        network.attach("192.168.0.4");
        network.attach("mail.example");

        assertThat(server.identity())
                .isEqualTo(new Identity(
                        ip("192.168.0.2"), ip("255.255.255.0"), ip("192.168.0.1"), ip("192.168.0.1"), 0x00204AA80002L));
        assertThat(network.attach().identity().address()).isEqualTo(ip("192.168.0.5"));
    }

    @Test
    void viewsOfOneHostShareItsPortsButCloseOnlyTheirOwn() {
        Network first = network.attach("Mail.Example");
        Network second = network.attach("mail.example");
        first.listen(25, IGNORE);
        second.close();

        assertThat(client.resolve("MAIL.example")).isCompletedWithValue(Optional.of(ip("198.18.0.2")));
        assertThat(client.connect(at("198.18.0.2", 25), IGNORE).state()).isEqualTo(ByteStream.State.OPEN);
        assertThatThrownBy(() -> network.attach("198.18.0.2").listen(25, IGNORE))
                .isInstanceOf(OutsideException.class);
    }

    @Test
    void aMissingHostNeverAnswers() {
        assertThat(client.connect(at("10.9.9.9", 80), IGNORE).state()).isEqualTo(ByteStream.State.CONNECTING);
        assertThat(client.ping(ip("10.9.9.9"), 1000)).isCompletedWithValue(OptionalInt.empty());
        assertThat(client.resolve("nobody.example")).isCompletedWithValue(Optional.empty());
    }

    @Test
    void loopbackIsTheHostItself() {
        server.listen(80, IGNORE);

        assertThat(server.connect(at("127.0.0.9", 80), IGNORE).state()).isEqualTo(ByteStream.State.OPEN);
        assertThat(client.connect(at("127.0.0.1", 80), IGNORE).state()).isEqualTo(ByteStream.State.CLOSED);
    }

    @Test
    void broadcastsAndMulticastsReachTheirAudienceButNotTheSender() {
        UdpPort out = client.bind(9, IGNORE);
        UdpPort near = server.bind(9, IGNORE);
        UdpPort far = network.attach("10.0.0.5").bind(9, IGNORE);
        far.join(ip("239.1.1.1"));

        send(out, at("192.168.0.255", 9), "subnet");
        send(out, at("239.1.1.1", 9), "group");
        send(out, at("255.255.255.255", 9), "all");

        assertThat(List.of(text(receive(near)), text(receive(near)))).containsExactly("subnet", "all");
        assertThat(List.of(text(receive(far)), text(receive(far)))).containsExactly("group", "all");
        assertThat(out.peek()).isEmpty();
    }

    @Test
    void peersThatAnswerFromCallbacksDoNotOverflowTheStack() {
        UdpPort[] ports = new UdpPort[2];
        AtomicInteger hops = new AtomicInteger();
        for (int i = 0; i < 2; i++) {
            int own = i;
            ports[i] = (i == 0 ? server : client).bind(7, () -> {
                Datagram packet = ports[own].receive().orElseThrow();
                if (hops.incrementAndGet() < 50_000) {
                    send(ports[own], packet.sender(), "x");
                }
            });
        }

        send(ports[1], at("192.168.0.2", 7), "x");

        assertThat(hops).hasValue(50_000);
    }

    @Test
    void aCallbackMayWaitForAnotherThreadThatUsesTheNetwork() {
        UdpPort out = client.bind(1, IGNORE);
        UdpPort third = server.bind(3, IGNORE);
        server.bind(
                2,
                () -> CompletableFuture.runAsync(() -> send(out, at("192.168.0.2", 3), "relayed"))
                        .orTimeout(30, TimeUnit.SECONDS)
                        .join());

        send(out, at("192.168.0.2", 2), "go");

        assertThat(text(receive(third))).isEqualTo("relayed");
    }
}
