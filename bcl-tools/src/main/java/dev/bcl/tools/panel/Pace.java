package dev.bcl.tools.panel;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.runtime.machine.Machine;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Runs devices for a user who watches: on past the end of their programs, and on the virtual clock at a speed that can be followed. */
final class Pace {
    private static final long TICK = 20 * Machine.MILLISECOND;
    private static final long MAX_SPEED = 10_000;

    private final boolean virtual;

    /** Device time for each unit of real time; 0 for no limit. */
    private volatile long speed;

    /** A run with an end goes there at once, as it would without a panel. */
    Pace(RunOptions options) {
        virtual = options.virtual();
        speed = options.duration() == Machine.FOREVER ? 1 : 0;
    }

    /** Nothing on the real clock. */
    Optional<Long> speed() {
        return virtual ? Optional.of(speed) : Optional.empty();
    }

    void setSpeed(long times) {
        if (!virtual || times < 1 || times > MAX_SPEED) {
            throw new IllegalArgumentException("the virtual clock, and only that, has a speed from 1 to " + MAX_SPEED);
        }
        speed = times;
    }

    /** Returns when the time is up or the devices are stopped. */
    void run(List<Controller> devices, LongConsumer runUntil, long duration) {
        long end = Math.min(duration, Durations.MAX_NANOS);
        if (!virtual) {
            // With a timer pending, a device stays awake after its program has ended.
            devices.forEach(
                    device -> device.act(() -> device.library(Machine.class).at(end - 1, () -> {})));
            runUntil.accept(end);
            return;
        }
        for (long time = 0; time < end && !devices.stream().allMatch(Controller::isStopped); ) {
            long begun = System.nanoTime();
            long times = speed;
            time = Math.min(end, time + TICK * (times == 0 ? MAX_SPEED : times));
            runUntil.accept(time);
            LockSupport.parkNanos(times == 0 ? 0 : begun + TICK - System.nanoTime());
        }
    }
}
