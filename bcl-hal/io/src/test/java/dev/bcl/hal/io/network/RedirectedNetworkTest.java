package dev.bcl.hal.io.network;

import static dev.bcl.hal.io.network.Traffic.IGNORE;
import static dev.bcl.hal.io.network.Traffic.accept;
import static dev.bcl.hal.io.network.Traffic.at;
import static dev.bcl.hal.io.network.Traffic.read;
import static dev.bcl.hal.io.network.Traffic.receive;
import static dev.bcl.hal.io.network.Traffic.send;
import static dev.bcl.hal.io.network.Traffic.text;
import static dev.bcl.hal.io.network.Traffic.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.UdpPort;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectedNetworkTest {
    private final SimNetwork sim = new SimNetwork();
    private final Network server = sim.attach("10.0.0.9");

    private Network device(String... hosts) {
        return new RedirectedNetwork(
                sim.attach(),
                Map.of(80, 8080),
                Arrays.stream(hosts).map(HostRedirect::parse).toList());
    }

    private static Endpoint lookUp(Network network, String name, int port) {
        return new Endpoint(network.resolve(name).join().orElseThrow(), port);
    }

    @Test
    void aMovedPortListensElsewhereAndIsRefusedUnderItsOwnNumber() {
        Network device = device();
        device.listen(80, IGNORE);
        UdpPort udp = device.bind(80, IGNORE);
        send(server.bind(0, IGNORE), at("192.168.0.2", 8080), "moved");

        assertThat(text(receive(udp))).isEqualTo("moved");
        assertThat(server.connect(at("192.168.0.2", 8080), IGNORE).state()).isEqualTo(ByteStream.State.OPEN);
        assertThatThrownBy(() -> device.listen(80, IGNORE)).hasMessageContainingAll(":8080", "--port 80=");
    }

    @Test
    void aNameWithNoPortResolvesToTheAddress() {
        assertThat(lookUp(device("Time.Example=10.0.0.9"), "time.example.", 37)).isEqualTo(at("10.0.0.9", 37));
    }

    @Test
    void twoNamesAtOneAddressKeepTheirOwnPorts() {
        Network device = device("a.example=10.0.0.9:1001", "b.example=10.0.0.9:1002");
        Listener a = server.listen(1001, IGNORE);
        Listener b = server.listen(1002, IGNORE);
        Endpoint first = lookUp(device, "a.example", 80);
        Endpoint second = lookUp(device, "b.example", 80);

        Connection connection = device.connect(first, IGNORE);
        write(connection, "a");
        write(device.connect(second, IGNORE), "b");

        assertThat(read(accept(a), 1) + read(accept(b), 1)).isEqualTo("ab");
        assertThat(connection.remote()).isEqualTo(first);
        assertThat(device.ping(first.address(), 100)).isCompletedWithValue(OptionalInt.of(1));
    }

    @Test
    void repliesComeFromTheHostThatWasCalledAndOtherPacketsFromTheirSender() {
        UdpPort udp = device("172.16.0.1=10.0.0.9:1123").bind(5, IGNORE);
        UdpPort time = server.bind(1123, IGNORE);

        send(udp, at("172.16.0.1", 123), "ask");
        send(time, receive(time).sender(), "reply");
        send(server.bind(7, IGNORE), at("192.168.0.2", 5), "other");

        assertThat(udp.peek().orElseThrow().sender()).isEqualTo(at("172.16.0.1", 123));
        assertThat(receive(udp).sender()).isEqualTo(at("172.16.0.1", 123));
        assertThat(receive(udp).sender()).isEqualTo(at("10.0.0.9", 7));
    }

    @Test
    void aHostWhosePortsAreKeptMayAnswerFromAnother() {
        UdpPort udp = device("172.16.0.1=10.0.0.9").bind(5, IGNORE);

        send(udp, at("172.16.0.1", 69), "read");
        send(server.bind(4000, IGNORE), at("192.168.0.2", 5), "data");

        assertThat(receive(udp).sender()).isEqualTo(at("172.16.0.1", 4000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "=10.0.0.1", "a=", "a=b", "a:1=10.0.0.1", "a=10.0.0.1:0", "a=10.0.0.1:x"})
    void aWrongRedirectionShowsTheRightForm(String text) {
        assertThatThrownBy(() -> HostRedirect.parse(text)).hasMessageContainingAll(text, "NAME=ADDR[:PORT]");
    }
}
