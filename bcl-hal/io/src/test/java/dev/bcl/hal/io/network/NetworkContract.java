package dev.bcl.hal.io.network;

import static dev.bcl.hal.io.network.Traffic.IGNORE;
import static dev.bcl.hal.io.network.Traffic.accept;
import static dev.bcl.hal.io.network.Traffic.awaitState;
import static dev.bcl.hal.io.network.Traffic.ip;
import static dev.bcl.hal.io.network.Traffic.read;
import static dev.bcl.hal.io.network.Traffic.receive;
import static dev.bcl.hal.io.network.Traffic.send;
import static dev.bcl.hal.io.network.Traffic.soon;
import static dev.bcl.hal.io.network.Traffic.text;
import static dev.bcl.hal.io.network.Traffic.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.network.queues.ByteQueue;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the simulated network and the host's must both do. */
public abstract class NetworkContract {
    protected Network server;
    protected Network client;
    protected int port;
    protected Endpoint address;

    protected abstract Network attach();

    protected abstract int freePort() throws IOException;

    @BeforeEach
    void attachBoth() throws IOException {
        server = attach();
        client = attach();
        port = freePort();
        address = new Endpoint(server.identity().address(), port);
    }

    @AfterEach
    void closeBoth() {
        client.close();
        server.close();
    }

    @Test
    void bytesFlowBothWaysAndAreAnnounced() {
        AtomicInteger calls = new AtomicInteger();
        Listener listener = server.listen(port, calls::incrementAndGet);
        Connection out = client.connect(address, IGNORE);
        Connection in = accept(listener);
        soon().until(() -> calls.get() == 1);

        write(out, "ping");
        soon().until(() -> calls.get() > 1);
        assertThat(read(in, 4)).isEqualTo("ping");
        write(in, "pong");

        assertThat(read(out, 4)).isEqualTo("pong");
        assertThat(out.remote()).isEqualTo(address);
        assertThat(in.remote().address()).isEqualTo(client.identity().address());
    }

    @Test
    void aRefusalShowsAsAClosedConnection() {
        AtomicInteger calls = new AtomicInteger();
        Connection out = client.connect(address, calls::incrementAndGet);

        soon().until(() -> calls.get() > 0);
        assertThat(out.state()).isEqualTo(ByteStream.State.CLOSED);
        assertThat(out.write(new byte[1], 0, 1)).isZero();
    }

    @Test
    void whatWasSentBeforeTheNetworkClosedCanStillBeRead() {
        Listener listener = server.listen(port, IGNORE);
        write(client.connect(address, IGNORE), "last words");
        client.close();

        Connection in = accept(listener);
        awaitState(in, ByteStream.State.CLOSED);
        assertThat(read(in, 10)).isEqualTo("last words");
    }

    @Test
    void aSlowReaderHoldsTheWriterBackAndLosesNothingAtClose() {
        Listener listener = server.listen(port, IGNORE);
        Connection out = client.connect(address, IGNORE);
        Connection in = accept(listener);
        awaitState(out, ByteStream.State.OPEN);
        Random random = new Random(1);
        CRC32 sent = new CRC32();
        byte[] chunk = new byte[50_000];
        for (int count = 1; count > 0; ) {
            random.nextBytes(chunk);
            count = out.write(chunk, 0, chunk.length);
            sent.update(chunk, 0, count);
        }
        soon().until(() -> in.available() == ByteQueue.CAPACITY);
        out.close();

        CRC32 got = new CRC32();
        soon().until(() -> {
            got.update(chunk, 0, in.read(chunk, 0, chunk.length));
            return in.state() == ByteStream.State.CLOSED && in.available() == 0;
        });
        assertThat(got.getValue()).isEqualTo(sent.getValue());
        assertThat(out.flushed()).isTrue();
    }

    @Test
    void closingAListenerKeepsAcceptedClientsAndDropsWaitingOnes() {
        Listener listener = server.listen(port, IGNORE);
        Connection first = client.connect(address, IGNORE);
        Connection in = accept(listener);
        Connection second = client.connect(address, IGNORE);
        awaitState(second, ByteStream.State.OPEN);

        listener.close();

        awaitState(second, ByteStream.State.CLOSED);
        write(first, "on");
        assertThat(read(in, 2)).isEqualTo("on");
        assertThat(server.listen(port, IGNORE).accept()).isEmpty();
    }

    @Test
    void aClosedPortCanBeOpenedAgainAtOnce() {
        for (int i = 0; i < 200; i++) {
            server.listen(port, IGNORE).close();
            server.bind(port, IGNORE).close();
        }
        assertThat(server.bind(port, IGNORE).peek()).isEmpty();
    }

    @Test
    void aCallbackMayCloseAndOpenItsOwnPort() {
        AtomicReference<UdpPort> own = new AtomicReference<>();
        AtomicReference<UdpPort> next = new AtomicReference<>();
        own.set(server.bind(port, () -> {
            own.get().close();
            next.set(server.bind(port, IGNORE));
        }));
        UdpPort out = client.bind(0, IGNORE);

        send(out, address, "one");
        soon().until(() -> next.get() != null);
        send(out, address, "two");

        assertThat(text(receive(next.get()))).isEqualTo("two");
    }

    @Test
    void aBusyPortIsRefusedWithTheWayOut() {
        server.listen(port, IGNORE);
        server.bind(port, IGNORE);

        assertThatThrownBy(() -> server.listen(port, IGNORE))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll("TCP port " + address, "--port " + port + "=");
        assertThatThrownBy(() -> server.bind(port, IGNORE))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll("UDP port " + address, "--port " + port + "=");
        assertThatThrownBy(() -> server.listen(65536, IGNORE)).isInstanceOf(OutsideException.class);
    }

    @Test
    void packetsKeepTheirBoundsAndCanBeAnswered() {
        UdpPort in = server.bind(port, IGNORE);
        UdpPort out = client.bind(0, IGNORE);
        assertThat(send(out, address, "one")).isTrue();
        assertThat(send(out, address, "")).isTrue();
        assertThat(send(out, address, "x".repeat(65_508))).isFalse();

        soon().until(() -> in.peek().isPresent());
        assertThat(text(in.peek().orElseThrow())).isEqualTo("one");
        Datagram first = receive(in);
        assertThat(text(receive(in))).isEmpty();
        send(in, first.sender(), "re");

        assertThat(receive(out).sender()).isEqualTo(address);
        out.close();
        assertThat(send(out, address, "late")).isFalse();
    }

    @Test
    void aClosedNetworkOpensNothing() {
        server.close();

        assertThatThrownBy(() -> server.listen(port, IGNORE)).hasMessageContaining("closed");
        assertThat(server.connect(address, IGNORE).state()).isEqualTo(ByteStream.State.CLOSED);
    }

    @Test
    void numbersAndLocalhostNeedNoNameServer() {
        assertThat(client.resolve("010.0.0.1")).isCompletedWithValue(Optional.of(ip("10.0.0.1")));
        assertThat(client.resolve("LocalHost")).isCompletedWithValue(Optional.of(Ipv4.LOOPBACK));
        assertThat(client.resolve("")).isCompletedWithValue(Optional.empty());
        assertThat(client.resolve("10.1")).isCompletedWithValue(Optional.empty());
    }

    @Test
    void aHostThatIsThereAnswersAPing() {
        assertThat(client.ping(address.address(), 10_000).join().orElseThrow()).isPositive();
    }
}
