package dev.bcl.samples;

import bcl.programs.Tank;
import dev.bcl.Device;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs the tank for a simulated day, and counts the starts of its pump. */
public final class TankHost {
    private TankHost() {}

    public static void main(String[] args) {
        System.out.println(pumpStarts(Duration.ofDays(1)) + " pump starts a day");
    }

    static int pumpStarts(Duration span) {
        AtomicInteger starts = new AtomicInteger();
        // The plugin has made the class Tank from tank.bas.
        try (Device tank = Tank.program().device().virtualClock().build()) {
            tank.watch("io.1", change -> starts.addAndGet(((Number) change.value()).intValue()));
            tank.runFor(span);
        }
        return starts.get();
    }
}
