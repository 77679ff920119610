package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.strings.Buffer;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** On real sockets and the real clock, callbacks come from another thread and must wake a waiting program. */
@Timeout(30)
class LoopbackTest {
    private final Network network = new HostNetwork(Ipv4.LOOPBACK);
    private final TestDevice b = TestDevice.barionet().live(network).build();

    @AfterEach
    void closeNetwork() {
        network.close();
    }

    private static InetAddress loopback() throws IOException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    @Test
    void aBlockingWriteAndCloseDeliverEveryByte() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, loopback())) {
            FutureTask<Integer> received = new FutureTask<>(() -> {
                try (Socket client = server.accept()) {
                    return client.getInputStream().readAllBytes().length;
                }
            });
            new Thread(received).start();
            b.run(() -> {
                b.handles.open("TCP:127.0.0.1:" + server.getLocalPort(), 0);
                b.transfers.write(0, new Buffer(5_000_000), 5_000_000);
                b.handles.close(0);
            });
            assertThat(received.get()).isEqualTo(5_000_000);
        }
    }

    @Test
    void aPacketCallsTheHandlerOfAWaitingProgram() throws Exception {
        try (DatagramSocket server = new DatagramSocket(0, loopback())) {
            FutureTask<Integer> echo = new FutureTask<>(() -> {
                DatagramPacket packet = new DatagramPacket(new byte[16], 16);
                server.receive(packet);
                server.send(packet);
                return packet.getLength();
            });
            new Thread(echo).start();
            b.run(
                    () -> {
                        b.handles.open("UDP:", 1);
                        b.events.on(6, 1);
                        b.transfers.write(1, "echo", 0, "127.0.0.1", server.getLocalPort());
                        b.machine.waitFor(() -> !b.output.isEmpty(), Machine.FOREVER, true);
                    },
                    () -> b.print(b.read(1)));
            assertThat(b.output).containsExactly("4:echo");
            assertThat(echo.get()).isEqualTo(4);
        }
    }
}
