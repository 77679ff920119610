package dev.bcl.runtime.ewon.timers;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TSET, TGET and ONTIMER. */
@Library("ewon")
public final class Timers {
    private static final int COUNT = 4;

    private final class ScriptTimer implements Runnable {
        final int number;
        final Handler handler;

        @Nullable
        Timer nextTick;

        long period;
        long due;
        int expiries;

        ScriptTimer(int number, RequestQueue queue) {
            this.number = number;
            this.handler = queue.handler(() -> nextTick != null);
        }

        void set(int seconds) {
            if (nextTick != null) {
                nextTick.cancel();
            }
            expiries = 0;
            period = seconds * Machine.SECOND;
            due = machine.now() + period;
            nextTick = seconds == 0 ? null : machine.at(due, this);
        }

        @Override
        public void run() {
            expiries++;
            due += period;
            nextTick = machine.at(due, this);
            machine.externalChange();
            handler.fire(number);
        }
    }

    private final Machine machine;
    private final List<ScriptTimer> timers = new ArrayList<>();

    public Timers(Machine machine, RequestQueue queue) {
        this.machine = machine;
        for (int number = 1; number <= COUNT; number++) {
            timers.add(new ScriptTimer(number, queue));
        }
    }

    private ScriptTimer timer(int number) {
        return timers.get(Errors.within(number, 1, COUNT, "a timer's number") - 1);
    }

    @Builtin(
            name = "TSET",
            effect = Effect.TIMED,
            usage = "TSET timer, seconds",
            summary = "Starts timer 1 to 4 with a period; 0 stops it.")
    public void set(int number, int seconds) {
        timer(number).set(Errors.within(seconds, 0, Integer.MAX_VALUE, "a timer's period"));
        machine.progressed();
    }

    /** A loop that waits for a timer changes nothing until that expires, so it can be skipped. */
    @Builtin(
            name = "TGET",
            effect = Effect.POLLS,
            usage = "TGET timer",
            summary = "How often a timer has expired since the last TGET.")
    public int take(int number) {
        ScriptTimer timer = timer(number);
        int expiries = timer.expiries;
        if (expiries > 0) {
            timer.expiries = 0;
            machine.progressed();
        }
        return expiries;
    }

    @Builtin(
            name = "ONTIMER",
            effect = Effect.TIMED,
            usage = "ONTIMER timer[, action$]",
            summary = "Sets the action for a timer; EVTINFO is its number.")
    public void onTimer(int number, String action) {
        timer(number).handler.set(action);
    }

    @Builtin(name = "ONTIMER", effect = Effect.TIMED)
    public void onTimer(int number) {
        onTimer(number, "");
    }

    /** For each timer that runs: its number, its period, when it is due, and its action. */
    public List<List<String>> describe() {
        return timers.stream()
                .filter(timer -> timer.nextTick != null)
                .map(timer -> List.of(
                        Integer.toString(timer.number),
                        timer.period / Machine.SECOND + " s",
                        (timer.due - machine.now() + Machine.SECOND - 1) / Machine.SECOND + " s",
                        timer.handler.text()))
                .toList();
    }

    public void stop() {
        timers.forEach(timer -> timer.set(0));
    }
}
