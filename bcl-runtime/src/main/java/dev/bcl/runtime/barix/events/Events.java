package dev.bcl.runtime.barix.events;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.panel.PanelModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Timers, the watchdog, ON … GOSUB and DELAY. */
@Library({"bcl", "bcl-2004"})
public final class Events {
    private static final int MAX_DELAY = 65_535;

    private final Machine machine;
    private final Edition edition;
    private final Handlers handlers;
    private final EventSources surroundings;
    private final PeriodicTimer[] timers = new PeriodicTimer[Handlers.LAST_TIMER];
    private @Nullable Countdown watchdog;
    private long bootTime;

    public Events(Machine machine, Edition edition, Handlers handlers, EventSources surroundings) {
        this.machine = machine;
        this.edition = edition;
        this.handlers = handlers;
        this.surroundings = surroundings;
        for (int i = 0; i < timers.length; i++) {
            timers[i] = new PeriodicTimer(machine, handlers, i + 1);
        }
    }

    @Builtin(
            name = "TIMER",
            effect = Effect.TIMED,
            usage = "TIMER number, milliseconds",
            summary = "Restarts timer 1 to 4 with a period, or the watchdog (timer 0) with a limit; 0 stops it.")
    public void setTimer(int number, int millis) {
        if (number < 0 || number > Handlers.LAST_TIMER) {
            throw new Fault(
                    BclErrors.TIMER_NUMBER, "there is no timer " + number + "; use 1 to 4, or 0 for the watchdog");
        }
        // Unconfirmed: a negative period stops the timer too.
        long nanos = Math.max(0, millis) * Machine.MILLISECOND;
        if (number == 0) {
            setWatchdog(nanos);
        } else {
            timers[number - 1].set(nanos);
        }
    }

    /** Sets the entry point that handles an event: 1 to 4 are the timers, 5 is CGI, 6 is UDP. -1 disables it. */
    @Builtin(name = ".on", effect = Effect.TIMED)
    public void on(int event, int entry) {

        handlers.set(event, entry);
        if (event <= Handlers.LAST_TIMER) {
            timers[event - 1].handlerChanged();
        }
    }

    /** {@code _TMR_(number)}: for 0 the milliseconds since the device's restart, else those since the timer's tick. */
    @Builtin(name = ".timer", effect = Effect.TIMED)
    public int timer(int number) {
        machine.polled();
        if (number == 0) {
            return (int) ((machine.now() - bootTime) / Machine.MILLISECOND);
        }
        if (number < 0 || number > Handlers.LAST_TIMER) {
            throw new Fault(BclErrors.INDEX, "_TMR_ has no element " + number + "; use 0 to 4");
        }
        return timers[number - 1].count();
    }

    @Builtin(
            name = "DELAY",
            effect = Effect.RUNS_CODE,
            usage = "DELAY milliseconds",
            summary = "Waits while events are handled; does nothing inside an event handler.")
    public void delay(int millis) {
        if (machine.interrupting()) {
            return;
        }
        if (millis > 0) {
            machine.sleepUntil(machine.now() + limited(millis) * Machine.MILLISECOND);
        } else if (millis == 0 && edition == Edition.OF_2004) {
            machine.waitFor(() -> !anythingCanHappen(), Machine.FOREVER, true);
            throw new Halt(Halt.Reason.END, "DELAY 0 waits for ever, and no event can come");
        } else {
            machine.polled();
            if (handlers.anyDue()) {
                machine.sleepUntil(machine.now());
            }
        }
    }

    /** The timers that run. */
    public PanelModel.Table table() {
        List<List<String>> rows = new ArrayList<>();
        if (watchdog != null && watchdog.running()) {
            rows.add(List.of("0", "", watchdog.left() / Machine.MILLISECOND + " ms", "watchdog"));
        }
        for (int number = 1; number <= timers.length; number++) {
            PeriodicTimer timer = timers[number - 1];
            if (timer.period() != 0) {
                rows.add(List.of(
                        Integer.toString(number),
                        timer.period() + " ms",
                        timer.period() - timer.count() + " ms",
                        handlers.has(number) ? "set" : "none"));
            }
        }
        return new PanelModel.Table("Timers", List.of("Timer", "Period", "Due in", "Handler"), rows);
    }

    /** Stops the timers and forgets the handlers. */
    public void release() {
        handlers.release();
        setWatchdog(0);
        for (PeriodicTimer timer : timers) {
            timer.set(0);
        }
    }

    /** The device time of the last restart. */
    public long bootTime() {
        return bootTime;
    }

    /** Starts {@code _TMR_(0)} again. */
    public void reset() {
        bootTime = machine.now();
    }

    /** Unconfirmed: a longer delay than the manual allows is cut, not wrapped. The 2004 manual sets no limit. */
    private int limited(int millis) {
        if (millis <= MAX_DELAY || edition == Edition.OF_2004) {
            return millis;
        }
        machine.reporter().notice("DELAY waits 65535 ms at most; use a loop or a timer for longer");
        return MAX_DELAY;
    }

    private void setWatchdog(long nanos) {
        if (nanos != 0) {
            if (watchdog == null) {
                watchdog = new Countdown(machine, Events::expire);
            }
            watchdog.endAt(machine.now() + nanos);
        } else if (watchdog != null) {
            watchdog.cancel();
        }
    }

    private static void expire() {
        throw new Halt(Halt.Reason.FAILURE, "the watchdog has run out; repeat TIMER 0 sooner, or give it longer");
    }

    private boolean anythingCanHappen() {
        if ((watchdog != null && watchdog.running()) || surroundings.pulsing() || surroundings.serving()) {
            return true;
        }
        if ((machine.depth & Core.ATOMIC) != 0) {
            return false;
        }
        for (PeriodicTimer timer : timers) {
            if (timer.ticking()) {
                return true;
            }
        }
        return handlers.anyDue()
                || handlers.handlesCgi()
                || (handlers.has(Handlers.UDP) && surroundings.receivesPackets());
    }
}
