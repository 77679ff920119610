package dev.bcl.hal.flexy.history;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.ScriptLog;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** The device's event log. */
@Library("ewon")
public final class EventLog implements ScriptLog {
    public static final int ERROR = 0;
    public static final int WARNING = -1;
    public static final int TRACE = 100;

    /** The point that holds the latest line. */
    public static final String POINT = "log.last";

    private static final int MAX_LENGTH = 1000;

    private final Machine machine;
    private final DeviceClock clock;
    private final History history;
    private final Changes changes;
    private String last = "";

    public EventLog(Machine machine, DeviceClock clock, History history, Changes changes) {
        this.machine = machine;
        this.clock = clock;
        this.history = history;
        this.changes = changes;
        clock.onSet(() -> add(TRACE, "clock", "The clock was set to " + Dates.show(clock.seconds())));
    }

    /** Logs a line for one of the device's tasks. */
    public void add(int code, String source, String text) {
        last = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) : text;
        history.events().add(List.of(new History.Event(clock.seconds(), last, source, code)));
        changes.announce(POINT, last);
    }

    @Override
    public void scriptError(String text) {
        add(ERROR, "script", text);
    }

    public String last() {
        return last;
    }

    @Builtin(
            name = "LOGEVENT",
            effect = Effect.TIMED,
            usage = "LOGEVENT text$[, level]",
            summary = "Adds a line to the event log: 0 to 99 an error, -99 to -1 a warning, 100 to 199 a trace.")
    public void log(String text) {
        log(text, ERROR);
    }

    @Builtin(name = "LOGEVENT", effect = Effect.TIMED)
    public void log(String text, int level) {
        add(Errors.within(level, -99, 199, "an event's level"), "script", text);
        machine.progressed();
    }
}
