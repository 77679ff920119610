package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.barix.network.RemoteHosts;
import dev.bcl.runtime.outside.UdpPort;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UdpTest {
    private final TestDevice b = TestDevice.barionet().build();
    private final UdpPort peer = b.peer.bind(4000, () -> {});

    private void send(String text) {
        peer.send(TestDevice.endpoint(TestDevice.ADDRESS, 1000), TestDevice.bytes(text), 0, text.length());
    }

    private List<String> received() {
        List<String> packets = new ArrayList<>();
        while (peer.peek().isPresent()) {
            packets.add(TestDevice.string(peer.receive().orElseThrow().data()));
        }
        return packets;
    }

    private void listening(Runnable test, Runnable... handlers) {
        b.run(
                () -> {
                    b.handles.open("UDP:0.0.0.0:1000", 1);
                    test.run();
                },
                handlers);
    }

    @Test
    void lastlenIsNegativeWhileAPacketWaits() {
        listening(() -> {
            assertThat(b.handles.lastLength(1)).isZero();
            assertThat(b.handles.remoteHost(1)).isEmpty();
            send("");
            send("first");
            send("2nd");
            assertThat(b.handles.lastLength(1)).isEqualTo(-5);
            assertThat(b.handles.remoteHost(1) + ":" + b.handles.remotePort(1)).isEqualTo(TestDevice.PEER + ":4000");
            assertThat(List.of(b.read(1), b.read(1), b.read(1))).containsExactly("-3:first", "3:2nd", "0:");
        });
    }

    @Test
    void lineModeNeedsNoLineEnd() {
        listening(() -> {
            send("a\r\nbc");
            assertThat(b.read(1, 0) + " " + b.read(1, 0)).isEqualTo("-2:a 2:bc");
            send("id=7\r\n");
            assertThat(b.read(1, 0, "=")).isEqualTo("1:7");
            send("none");
            assertThat(b.read(1, 0, "=")).isEqualTo("0:7");
        });
    }

    @Test
    void whatDoesNotFitIsLostWithAWarning() {
        listening(() -> {
            send("x".repeat(1500));
            assertThat(b.handles.lastLength(1)).isEqualTo(-1024);
            assertThat(b.read(1)).startsWith("256:x");
        });
        assertThat(b.reported()).contains("warning 54", "warning 55");
    }

    @Test
    void ofTwoHandlesOnOnePortTheFirstReads() {
        listening(() -> {
            b.handles.open("UDP:0.0.0.0:1000", 2);
            send("in");
            assertThat(b.read(2)).isEqualTo("0:");
            b.transfers.write(2, "out", 0, TestDevice.PEER, 4000);
            assertThat(peer.peek().orElseThrow().sender().port()).isEqualTo(1000);
            assertThat(b.read(1)).isEqualTo("2:in");
            b.handles.close(1);
            send("on");
            assertThat(b.read(2)).isEqualTo("2:on");
        });
    }

    @Test
    void aTableSkipsPortZeroAndBroadcastsToAddressZero() {
        listening(() -> {
            int address = b.library(RemoteHosts.class).resolve(TestDevice.PEER);
            b.transfers.write(1, "all", 2, new int[] {address, 4000, address, 0, 0, 4000}, 2);
            assertThat(received()).containsExactly("al", "al");
            assertThat(b.errorOf(() -> b.transfers.write(1, b.text, 1, new int[4], 1)))
                    .isEqualTo(4);
        });
    }

    @Test
    void aWriteWithoutADestinationAnswersOrGoesToTheHostInOpen() {
        listening(() -> {
            b.transfers.write(1, "lost");
            b.transfers.write(1, "lost", 0, "nowhere.test", 4000);
            send("ping");
            b.read(1);
            b.transfers.write(1, "pong");
            b.handles.open("UDP:" + TestDevice.PEER + ":4000", 2);
            b.transfers.write(2, "hi");
        });
        assertThat(received()).containsExactly("pong", "hi");
        assertThat(b.reported()).contains("no destination", "nowhere.test");
    }

    @Test
    void aMulticastAddressJoinsItsGroup() {
        listening(() -> {
            b.handles.open("UDP:239.1.2.3:2000", 2);
            peer.send(TestDevice.endpoint("239.1.2.3", 2000), TestDevice.bytes("yes"), 0, 3);
            peer.send(TestDevice.endpoint("239.1.2.3", 1000), TestDevice.bytes("no"), 0, 2);
            assertThat(b.read(1) + b.read(2)).isEqualTo("0:3:yes");
        });
    }

    @Test
    void aHandlerThatReadsOnePacketEachTimeGetsThemAll() {
        listening(
                () -> {
                    b.events.on(6, 1);
                    b.after(20, () -> List.of("a", "b", "c").forEach(this::send));
                    b.events.delay(100);
                },
                () -> {
                    b.read(1);
                    b.print(b.millis() + b.text.text());
                });
        assertThat(b.output).containsExactly("20a", "20b", "20c");
    }

    @Test
    void aHandlerThatReadsNothingIsCalledOnce() {
        listening(
                () -> {
                    send("early");
                    b.events.delay(1);
                    b.events.on(6, 1);
                    b.events.delay(100);
                },
                () -> b.print("called"));
        assertThat(b.output).containsExactly("called");
    }
}
