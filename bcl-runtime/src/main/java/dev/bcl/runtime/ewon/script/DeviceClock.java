package dev.bcl.runtime.ewon.script;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The device's date and time. It shows local time, and keeps its setting through a restart. */
@Library("ewon")
public final class DeviceClock {
    private static final int MILLISECONDS_WRAP = 1 << 27;

    private final Machine machine;
    private final List<Runnable> listeners = new ArrayList<>();
    private Duration setBy = Duration.ZERO;
    private long bootedAt;

    private long seconds;
    private long secondEnds = Long.MIN_VALUE;
    private @Nullable String shown;

    public DeviceClock(Machine machine) {
        this.machine = machine;
    }

    public void boot() {
        bootedAt = machine.now();
    }

    /** The seconds since 1970 in local time. */
    public long seconds() {
        long now = machine.now();
        if (now >= secondEnds || now < secondEnds - Machine.SECOND) {
            seconds = secondsAt(now);
            secondEnds = now + Machine.SECOND - dateAt(now).getLong(ChronoField.NANO_OF_SECOND);
            shown = null;
        }
        return seconds;
    }

    /** What the clock shows, as a point in time. */
    public Instant instant() {
        return dateAt(machine.now());
    }

    /** The seconds at a device time. */
    public long secondsAt(long time) {
        Instant date = dateAt(time);
        return date.getEpochSecond()
                + machine.timing().zone().getRules().getOffset(date).getTotalSeconds();
    }

    private Instant dateAt(long time) {
        return machine.timing().start().plusNanos(time).plus(setBy);
    }

    /** The device time at which the clock shows the next multiple of some seconds. */
    public long next(int multiple) {
        long left = multiple - 1L - Math.floorMod(seconds(), multiple);
        return secondEnds + left * Machine.SECOND;
    }

    /** The seconds, as the script reads them. */
    public long read() {
        machine.polledSeconds();
        return seconds();
    }

    /** The milliseconds since the device started, which wrap at 2^27. */
    public int milliseconds() {
        machine.polled();
        return (int) ((machine.now() - bootedAt) / Machine.MILLISECOND % MILLISECONDS_WRAP);
    }

    @Builtin(
            name = "TIME$",
            effect = Effect.TIMED,
            safe = true,
            usage = "TIME$",
            summary = "The date and time as dd/mm/yyyy hh:mm:ss.")
    public String text() {
        long now = read();
        String text = shown;
        if (text == null) {
            text = Dates.show(now);
            shown = text;
        }
        return text;
    }

    @Builtin(
            name = "SETTIME",
            effect = Effect.TIMED,
            usage = "SETTIME date$",
            summary = "Sets the device's date, its time or both.")
    public void set(String text) {
        LocalDateTime time = Dates.parse(text, Dates.of(seconds()).toLocalDate());
        Errors.within(time.getYear(), 1970, 2105, "the year");
        set(time.atZone(machine.timing().zone()).toInstant());
    }

    /** Sets the device's clock, never the host's. */
    public void set(Instant time) {
        setBy = Duration.between(machine.date(), time);
        secondEnds = Long.MIN_VALUE;
        machine.progressed();
        listeners.forEach(Runnable::run);
    }

    /** Adds a listener that runs after the clock has been set. */
    public void onSet(Runnable listener) {
        listeners.add(listener);
    }
}
