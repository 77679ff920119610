package dev.bcl.runtime.basicx.tasks;

import static dev.bcl.base.program.ScalarType.BYTE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Sub;
import org.jspecify.annotations.Nullable;

/** Resets the chip unless the program keeps calling it. */
@Library("basicx")
public final class Watchdog {
    private static final long MIN_TIMEOUT = 16 * Machine.MILLISECOND;

    private final Machine machine;
    private final Scheduler scheduler;
    private @Nullable Timer timer;
    private long period;
    private long expiry;

    public Watchdog(Machine machine, Scheduler scheduler) {
        this.machine = machine;
        this.scheduler = scheduler;
    }

    @Builtin(
            name = "OpenWatchdog",
            effect = Effect.TIMED,
            summary = "Starts the watchdog, with a period of 16 ms times 2 to the power n, from 0 to 7.")
    @Sub
    public void open(@ByVal(BYTE) int n) {
        period = MIN_TIMEOUT << Ranges.check("the watchdog's setting", n, 0, 7);
        close();
        scheduler.watchdogRunning = true;
        feed();
        timer = machine.at(expiry, this::check);
    }

    @Builtin(name = "Watchdog", effect = Effect.TIMED, summary = "Starts the watchdog's period again.")
    @Sub
    public void feed() {
        expiry = machine.now() + period;
    }

    private void check() {
        if (machine.now() < expiry) {
            timer = machine.at(expiry, this::check);
            return;
        }
        machine.reporter()
                .notice("the watchdog was not called for " + period / Machine.MILLISECOND + " ms, and resets the chip");
        throw new Halt(Halt.Reason.REBOOT, "");
    }

    public void close() {
        scheduler.watchdogRunning = false;
        if (timer != null) {
            timer.cancel();
        }
    }
}
