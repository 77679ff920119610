package dev.bcl.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class TimerQueueTest {
    @Test
    void timersComeByTimeThenInOrderWhateverWasCancelled() {
        Random random = new Random(1);
        TimerQueue timerQueue = new TimerQueue();
        List<Timer> all = new ArrayList<>();
        TreeSet<Timer> waiting = new TreeSet<>();
        for (int step = 0; step < 20_000; step++) {
            int action = random.nextInt(5);
            if (action < 2 || waiting.isEmpty()) {
                all.add(new Timer(timerQueue, () -> {}));
                timerQueue.add(random.nextInt(50), all.get(all.size() - 1));
                waiting.add(all.get(all.size() - 1));
            } else if (action == 2) {
                assertThat(timerQueue.takeFirst()).isSameAs(waiting.pollFirst());
            } else {
                Timer any = all.get(Math.max(0, all.size() - 1 - random.nextInt(60)));
                any.cancel();
                waiting.remove(any);
            }
            assertThat(timerQueue.next()).isEqualTo(waiting.isEmpty() ? Machine.FOREVER : waiting.first().due);
        }
    }
}
