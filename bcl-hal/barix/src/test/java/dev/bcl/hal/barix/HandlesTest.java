package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HandlesTest {
    private final TestDevice b = TestDevice.barionet().build();

    @Test
    void aClosedHandleAnswersQuestionsWithZero() {
        b.run(() -> {
            assertThat(List.of(
                            b.handles.connected(5),
                            b.handles.mediaType(5),
                            b.handles.lastLength(5),
                            b.handles.size(5),
                            b.handles.position(5),
                            b.handles.remotePort(5)))
                    .containsOnly(0);
            assertThat(b.handles.remoteHost(5)).isEmpty();
        });
    }

    @Test
    void aClosedHandleCannotBeUsed() {
        b.run(() -> assertThat(List.of(
                        b.errorOf(() -> b.read(1)),
                        b.errorOf(() -> b.transfers.write(1, "x")),
                        b.errorOf(() -> b.handles.seek(1, 0)),
                        b.errorOf(() -> b.handles.close(1))))
                .containsOnly(33));
    }

    @Test
    void aFailedOpenMayBeFollowedByOneClose() {
        b.run(() -> {
            b.handles.open("F_R:missing.txt", 1);
            b.handles.close(1);
            assertThat(b.errorOf(() -> b.handles.close(1))).isEqualTo(33);
        });
    }

    @Test
    void wrongOpensHaveTheirNumbers() {
        b.run(() -> {
            assertThat(b.errorOf(() -> b.handles.open("UDP:", 16))).isEqualTo(32);
            assertThat(b.errorOf(() -> b.handles.lastLength(-4))).isEqualTo(32);
            assertThat(b.errorOf(() -> b.handles.open("FTP:x", 1))).isEqualTo(33);
            assertThat(b.errorOf(() -> b.handles.open("", 1))).isEqualTo(33);
            assertThat(b.errorOf(() -> b.handles.open("UDP::70000", 1))).isEqualTo(33);
            b.handles.open("udp:", 15);
            assertThat(b.errorOf(() -> b.handles.open("UDP:", 15))).isEqualTo(34);
            assertThat(b.errorOf(() -> b.handles.seek(15, 0))).isEqualTo(33);
        });
    }

    @Test
    void the2004EditionHasFiveHandlesAndThreeForTcp() {
        TestDevice old = TestDevice.barionet().of2004().build();
        old.run(() -> {
            assertThat(old.errorOf(() -> old.handles.open("UDP:", 5))).isEqualTo(32);
            assertThat(old.errorOf(() -> old.handles.open("TCP:0.0.0.0:1000", 3)))
                    .isEqualTo(44);
            assertThat(old.errorOf(() -> old.handles.open("TCN:0.0.0.0:1000", 1)))
                    .isEqualTo(33);
            old.handles.close(0);
        });
    }

    @Test
    void releaseFreesEveryHandleAndPort() {
        List<String> names = List.of("TCP:0.0.0.0:1000", "UDP::1000", "COM::1", "STP:0");
        b.run(() -> {
            for (int round = 0; round < 8; round++) {
                for (int handle = 0; handle < names.size(); handle++) {
                    b.handles.open(names.get(handle), handle);
                }
                assertThat(List.of(0, 1, 2, 3)).map(b.handles::mediaType).containsExactly(6, 7, 8, 13);
                b.board.release();
            }
        });
        assertThat(b.serial1.isOpen()).isFalse();
    }
}
