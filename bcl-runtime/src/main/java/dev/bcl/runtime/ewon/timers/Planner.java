package dev.bcl.runtime.ewon.timers;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** ONDATE. At the start of each minute on the device's clock, it posts the tasks whose patterns name that minute. */
@Library("ewon")
public final class Planner {
    private static final int COUNT = 10;
    private static final int MINUTE = 60;

    private final Machine machine;
    private final DeviceClock clock;
    private final List<Handler> handlers = new ArrayList<>();
    private final Map<Integer, DatePattern> patterns = new TreeMap<>();
    private final Map<Integer, String> written = new HashMap<>();
    private @Nullable Timer timer;
    private long dueAt;

    public Planner(Machine machine, DeviceClock clock, RequestQueue queue) {
        this.machine = machine;
        this.clock = clock;
        for (int i = 0; i < COUNT; i++) {
            handlers.add(queue.handler());
        }
        clock.onSet(this::schedule);
    }

    @Builtin(
            name = "ONDATE",
            effect = Effect.TIMED,
            usage = "ONDATE task[, pattern$, action$]",
            summary = "Plans task 1 to 10 by minute, hour, day, month and day of the week; EVTINFO is its number.")
    public void plan(int number, String pattern, String action) {
        Handler handler = handlers.get(Errors.within(number, 1, COUNT, "a planned task's number") - 1);
        if (action.isBlank()) {
            patterns.remove(number);
        } else {
            patterns.put(number, DatePattern.parse(pattern));
            written.put(number, pattern);
        }
        handler.set(action);
        if (timer == null || patterns.isEmpty()) {
            schedule();
        }
    }

    @Builtin(name = "ONDATE", effect = Effect.TIMED)
    public void plan(int number, String pattern) {
        plan(number, pattern, "");
    }

    @Builtin(name = "ONDATE", effect = Effect.TIMED)
    public void plan(int number) {
        plan(number, "", "");
    }

    private void schedule() {
        if (timer != null) {
            timer.cancel();
        }
        dueAt = clock.next(MINUTE);
        timer = patterns.isEmpty() ? null : machine.at(dueAt, this::tick);
    }

    private void tick() {
        // The timer may fire a little late, so the patterns are matched against the minute at which it was due.
        LocalDateTime minute = Dates.of(clock.seconds() - (machine.now() - dueAt) / Machine.SECOND);
        patterns.forEach((number, pattern) -> {
            if (pattern.matches(minute)) {
                handlers.get(number - 1).fire(number);
            }
        });
        schedule();
    }

    /** The planned tasks, in the columns of {@link Timers#describe}. */
    public List<List<String>> describe() {
        return patterns.keySet().stream()
                .map(number -> List.of(
                        "date " + number,
                        written.getOrDefault(number, ""),
                        "",
                        handlers.get(number - 1).text()))
                .toList();
    }

    public void stop() {
        patterns.clear();
        schedule();
    }
}
