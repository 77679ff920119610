package dev.bcl.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A device whose statements take no time. */
class TimelessTokensTest implements Console {
    private final List<String> log = new ArrayList<>();

    @Test
    void onlyWaitsMoveTheClockAndNoneSkipsATimerOrTheLimit() {
        Machine machine = new Machine(new Timing(true, false, false, 0, Instant.EPOCH, ZoneOffset.UTC), this);
        Runner runner = new Runner(machine, "steps", () -> {
            try {
                for (long time = 0; time < 100; time += 10) {
                    machine.sleepUntil(time);
                    machine.fuel -= 7;
                    print("step " + machine.now());
                }
            } catch (Halt stop) {
                print(stop.detail());
            }
        });
        machine.at(20, () -> print("timer " + machine.now()));
        runner.runUntil(40, false);
        runner.stop();
        assertThat(log).containsExactly("step 0", "step 10", "timer 20", "step 20", "step 30", "stopped");
        assertThat(machine.tokens()).isEqualTo(28);
    }

    @Override
    public void print(String line) {
        log.add(line);
    }

    @Override
    public void report(String message) {
        log.add(message);
    }
}
