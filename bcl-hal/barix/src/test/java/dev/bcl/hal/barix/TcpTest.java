package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.strings.Buffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class TcpTest {
    private final TestDevice b = TestDevice.barionet().build();

    private Connection connectTo(int port) {
        return b.peer.connect(TestDevice.endpoint(TestDevice.ADDRESS, port), () -> {});
    }

    private Connection served() {
        Listener server = b.peer.listen(25, () -> {});
        b.handles.open("TCP:" + TestDevice.PEER + ": 25", 9);
        return server.accept().orElseThrow();
    }

    private static void send(Connection connection, String text) {
        connection.write(TestDevice.bytes(text), 0, text.length());
    }

    private static String take(Connection connection) {
        byte[] bytes = new byte[connection.available()];
        connection.read(bytes, 0, bytes.length);
        return TestDevice.string(bytes);
    }

    @Test
    void aClientTalksToItsServer() {
        b.run(() -> {
            Connection server = served();
            assertThat(b.handles.connected(9)).isEqualTo(-1);
            assertThat(b.handles.remoteHost(9) + ":" + b.handles.remotePort(9)).isEqualTo(TestDevice.PEER + ":25");
            send(server, "220 hi\r\n");
            assertThat(b.handles.size(9)).isEqualTo(8);
            assertThat(b.read(9, 0)).isEqualTo("6:220 hi");
            b.transfers.write(9, "QUIT", 0);
            b.handles.close(9, 100);
            assertThat(take(server)).isEqualTo("QUIT");
            assertThat(server.state()).isEqualTo(ByteStream.State.CLOSED);
        });
    }

    @Test
    void aFailedOpenLeavesTheHandleClosed() {
        b.run(() -> {
            b.handles.open("TCP:" + TestDevice.PEER + ":25", 0);
            b.handles.open("TCP:nowhere.test:25", 0);
            assertThat(b.millis()).isZero();
            b.handles.open("TCP:192.168.0.99:25", 0);
            assertThat(b.millis()).isEqualTo(10_000);
            assertThat(b.handles.mediaType(0)).isZero();
        });
        assertThat(b.reported()).contains(":25 refuses", "nowhere.test is unknown");
    }

    @Test
    void aNonBlockingOpenKeepsItsHandle() {
        b.run(() -> {
            b.handles.open("TCN:192.168.0.99:25", 0);
            b.transfers.write(0, "lost");
            assertThat(List.of(b.handles.mediaType(0), b.handles.connected(0), b.handles.lastLength(0)))
                    .containsExactly(6, 0, 0);
            assertThat(b.millis()).isZero();
        });
    }

    @Test
    void aListenerServesOneClientAfterAnother() {
        b.run(() -> {
            b.handles.open("TCN:0.0.0.0:1000", 1);
            assertThat(b.handles.connected(1)).isZero();
            assertThat(b.read(1)).isEqualTo("0:");
            Connection first = connectTo(1000);
            Connection second = connectTo(1000);
            send(second, "two");
            assertThat(b.handles.connected(1)).isEqualTo(-1);
            assertThat(b.handles.remoteHost(1)).isEqualTo(TestDevice.PEER);
            b.transfers.write(1, "one");
            assertThat(take(first)).isEqualTo("one");
            first.close();
            assertThat(b.handles.connected(1)).isZero();
            assertThat(b.handles.connected(1)).isEqualTo(-1);
            assertThat(b.read(1)).isEqualTo("3:two");
        });
    }

    @Test
    void twoHandlesOnOnePortServeTwoClients() {
        b.run(() -> {
            b.handles.open("TCP:0.0.0.0:1000", 1);
            b.handles.open("TCP::1000", 2);
            send(connectTo(1000), "a");
            send(connectTo(1000), "b");
            assertThat(b.read(1) + b.read(2)).isEqualTo("1:a1:b");
            b.handles.close(1);
            assertThat(connectTo(1000).state()).isEqualTo(ByteStream.State.OPEN);
            b.handles.close(2);
            assertThat(connectTo(1000).state()).isEqualTo(ByteStream.State.CLOSED);
        });
    }

    @Test
    void aPeerThatLeftStaysConnectedUntilItsLastBytesAreRead() {
        b.run(() -> {
            Connection server = served();
            send(server, "bye\nnow");
            server.close();
            assertThat(b.handles.connected(9)).isEqualTo(-1);
            assertThat(b.read(9, 0) + b.read(9, 0)).isEqualTo("3:bye3:now");
            assertThat(b.handles.connected(9)).isZero();
            assertThat(b.read(9)).isEqualTo("0:");
        });
    }

    @Test
    void aProgramThatNeverReadsStillSeesItsPeerLeave() {
        b.run(() -> {
            Connection server = served();
            send(server, "unread");
            server.close();
            assertThat(b.handles.connected(9)).isEqualTo(-1);
            b.events.delay(1000);
            assertThat(b.handles.connected(9)).isZero();
        });
    }

    @Test
    void onlyANegativeLengthDoesNotWaitForRoom() {
        b.run(() -> {
            Connection server = served();
            Buffer large = new Buffer(100_000);
            b.transfers.write(9, large, -100_000);
            assertThat(b.handles.lastLength(9)).isEqualTo(server.available()).isBetween(1, 99_999);
            b.after(300, () -> take(server));
            b.transfers.write(9, "tail", 0);
            assertThat(b.millis()).isEqualTo(300);
            assertThat(take(server)).isEqualTo("tail");
        });
    }

    @Test
    void aSeventhStreamIsRefusedWithAWarning() {
        b.run(() -> {
            for (int handle = 0; handle < 7; handle++) {
                b.handles.open("TCP:0.0.0.0:" + (1000 + handle), handle);
            }
            assertThat(b.handles.mediaType(6)).isZero();
            b.handles.close(0);
            b.handles.open("TCP:0.0.0.0:1006", 6);
            assertThat(b.handles.mediaType(6)).isEqualTo(6);
        });
        assertThat(b.reported()).contains("warning 56");
    }
}
