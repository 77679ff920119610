package dev.bcl.hal.io.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.UdpPort;
import java.time.Duration;
import java.util.Optional;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Sends and awaits text on streams and ports. */
public final class Traffic {
    public static final Runnable IGNORE = () -> {};

    private Traffic() {}

    public static ConditionFactory soon() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofSeconds(30));
    }

    public static Ipv4 ip(String address) {
        return Ipv4.parse(address).orElseThrow();
    }

    public static Endpoint at(String address, int port) {
        return new Endpoint(ip(address), port);
    }

    public static void write(ByteStream stream, String text) {
        awaitState(stream, ByteStream.State.OPEN);
        assertThat(stream.write(text.getBytes(ISO_8859_1), 0, text.length())).isEqualTo(text.length());
    }

    public static String read(ByteStream stream, int count) {
        soon().until(() -> stream.available() >= count);
        byte[] data = new byte[count];
        return new String(data, 0, stream.read(data, 0, count), ISO_8859_1);
    }

    public static void awaitState(ByteStream stream, ByteStream.State state) {
        soon().until(() -> stream.state() == state);
    }

    public static Connection accept(Listener listener) {
        return soon().until(listener::accept, Optional::isPresent).orElseThrow();
    }

    public static boolean send(UdpPort port, Endpoint to, String text) {
        return port.send(to, text.getBytes(ISO_8859_1), 0, text.length());
    }

    public static Datagram receive(UdpPort port) {
        return soon().until(port::receive, Optional::isPresent).orElseThrow();
    }

    public static String text(Datagram packet) {
        return new String(packet.data(), ISO_8859_1);
    }
}
