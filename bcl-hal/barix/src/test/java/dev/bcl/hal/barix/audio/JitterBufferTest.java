package dev.bcl.hal.barix.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitterBufferTest {
    private static final long FRAME = 20 * Machine.MILLISECOND;

    private final JitterBuffer buffer = new JitterBuffer(5 * FRAME, 8000);

    @Test
    void holdsFramesForTheDelayAndPlaysThemInOrderAcrossTheWrap() {
        for (int sequence : new int[] {65_535, 65_534, 1, 0, 0}) {
            offer(sequence, 0);
        }
        buffer.startIfDue(5 * FRAME - 1, false);
        assertThat(buffer.playing()).isFalse();
        assertThat(buffer.level()).isEqualTo(4 * FRAME);
        buffer.startIfDue(5 * FRAME, false);
        assertThat(drain()).containsExactly(-2, -1, 0, 1);
        assertThat(buffer.playing()).isFalse();
    }

    @Test
    void aLostFrameIsReplacedByTheOneBeforeAndALateOneIgnored() {
        offer(1, 0);
        offer(3, 0);
        offer(4, 0);
        buffer.startIfDue(0, true);
        assertThat(List.of(take(0), take(0))).containsExactly(1, 1);
        offer(2, 0);
        assertThat(drain()).containsExactly(3, 4);
        assertThat(buffer.lost).isEqualTo(1);
    }

    @Test
    void keepsToOneSourceUntilThatRunsDry() {
        RtpPacket other = new RtpPacket(0, 9, 0, 2, 0, new byte[] {9});
        offer(1, 0);
        assertThat(buffer.offer(other, FRAME, 0)).isFalse();
        buffer.startIfDue(0, true);
        assertThat(drain()).containsExactly(1);
        assertThat(buffer.offer(other, FRAME, 0)).isTrue();
        assertThat(buffer.resyncs).isEqualTo(2);
    }

    @Test
    void aJumpInTheTimeStampStartsAnew() {
        offer(1, 0);
        buffer.offer(new RtpPacket(0, 2, 1_000_000, 1, 0, new byte[] {2}), FRAME, 0);
        buffer.startIfDue(0, true);
        assertThat(drain()).containsExactly(2);
        assertThat(buffer.resyncs).isEqualTo(2);
    }

    /** In 200 s, a source that is off by a thousandth gains or loses ten frames. */
    @ParameterizedTest
    @CsvSource({"19980, 7, 10, 0, 0", "20000, 0, 0, 0, 0", "20020, 0, 0, 7, 10"})
    void driftIsMadeUpForWithoutARestart(long micros, int minDropped, int maxDropped, int minAdded, int maxAdded) {
        int sequence = 0;
        for (long now = 0; now < 200 * Machine.SECOND; now += FRAME) {
            while (sequence * micros * 1000 <= now) {
                offer(sequence++, now);
            }
            buffer.startIfDue(now, false);
            buffer.take(now);
        }
        assertThat(buffer.dropped).isBetween(minDropped, maxDropped);
        assertThat(buffer.duplicated).isBetween(minAdded, maxAdded);
        assertThat(buffer.resyncs).isEqualTo(1);
        assertThat(buffer.level()).isBetween(3 * FRAME, 7 * FRAME);
    }

    @Test
    void aHeaderMayHaveSourcesAnExtensionAndPadding() {
        byte[] packet = HexFormat.of().parseHex("b188000500000006000000070000000abede0001ffffffff41420002");
        assertThat(RtpPacket.parse(packet))
                .usingRecursiveComparison()
                .isEqualTo(new RtpPacket(8, 5, 6, 7, 0, new byte[] {'A', 'B'}));
        for (int length = 0; length <= 24; length++) {
            assertThat(RtpPacket.parse(Arrays.copyOf(packet, length))).isNull();
        }
    }

    private void offer(int sequence, long now) {
        buffer.offer(
                new RtpPacket(0, sequence, 160 * (short) sequence, 1, 0, new byte[] {(byte) sequence}), FRAME, now);
    }

    private int take(long now) {
        return buffer.take(now)[0];
    }

    private List<Integer> drain() {
        List<Integer> played = new ArrayList<>();
        for (byte[] frame = buffer.take(0); frame != null; frame = buffer.take(0)) {
            played.add((int) frame[0]);
        }
        return played;
    }
}
