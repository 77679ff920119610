package dev.bcl.hal.io.network.queues;

import static dev.bcl.hal.io.network.Traffic.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.outside.Datagram;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QueuesTest {
    @Test
    void bytesKeepTheirOrderWhileTheQueueGrowsAndShifts() {
        ByteQueue queue = new ByteQueue();
        Random random = new Random(1);
        byte[] data = new byte[2_000_000];
        byte[] copy = new byte[data.length];
        random.nextBytes(data);
        int put = 0;
        int taken = 0;
        while (taken < data.length) {
            put += queue.put(data, put, Math.min(data.length - put, random.nextInt(5000)));
            assertThat(queue.size()).isEqualTo(put - taken).isLessThanOrEqualTo(ByteQueue.CAPACITY);
            taken += queue.take(copy, taken, Math.min(data.length - taken, random.nextInt(4000)));
        }
        assertThat(copy).isEqualTo(data);
    }

    @Test
    void aFullPacketQueueDropsTheNewest() {
        PacketQueue queue = new PacketQueue();
        for (int i = 0; i < PacketQueue.MAX_PACKETS; i++) {
            queue.offer(new Datagram(at("10.0.0.1", i), new byte[1]));
        }

        assertThat(queue.offer(new Datagram(at("10.0.0.1", 999), new byte[1]))).isFalse();
        assertThat(queue.take().orElseThrow().sender().port()).isZero();
    }
}
