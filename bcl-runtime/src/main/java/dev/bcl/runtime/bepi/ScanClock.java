package dev.bcl.runtime.bepi;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.function.ToIntFunction;

/** Tick and the real-time clock, which stand still during a scan. Times are milliseconds of device time. */
@Library("bepi")
public final class ScanClock {
    static final long NEVER = Machine.FOREVER / Machine.MILLISECOND;

    private static final int TICK_MASK = 0xFFFF;
    private static final int SECOND = 1000;
    private static final int DAYS_IN_WEEK = 7;

    /** The time of the scan that runs, or ran last. */
    long scan;

    /**
     * The earliest time at which a clock value that the program has read will change, and so the latest to which an
     * idle program may sleep. {@link ScanCycle} resets it to {@link #NEVER} before the scan that it checks.
     */
    long steadyUntil = NEVER;

    private final Machine machine;
    private long tickZero;
    private LocalDateTime date = LocalDateTime.MIN;
    private long dateUntil = Long.MIN_VALUE;

    public ScanClock(Machine machine) {
        this.machine = machine;
    }

    @Builtin(name = ".TICK", effect = Effect.POLLS, safe = true)
    public int tick() {
        return tickAt(scan);
    }

    @Builtin(name = ".SET_TICK", effect = Effect.TIMED, safe = true)
    public void setTick(int value) {
        setTickAt(scan, value);
    }

    @Builtin(name = ".SECONDS", effect = Effect.POLLS, safe = true)
    public int seconds() {
        return date().getSecond();
    }

    @Builtin(name = ".MINUTES", effect = Effect.POLLS, safe = true)
    public int minutes() {
        return date().getMinute();
    }

    @Builtin(name = ".HOURS", effect = Effect.POLLS, safe = true)
    public int hours() {
        return date().getHour();
    }

    @Builtin(name = ".DAYS", effect = Effect.POLLS, safe = true)
    public int days() {
        return date().getDayOfMonth();
    }

    @Builtin(name = ".MONTHS", effect = Effect.POLLS, safe = true)
    public int months() {
        return date().getMonthValue();
    }

    @Builtin(name = ".YEARS", effect = Effect.POLLS, safe = true)
    public int years() {
        return date().getYear();
    }

    @Builtin(name = ".WEEKDAY", effect = Effect.POLLS, safe = true)
    public int weekday() {
        return date().getDayOfWeek().getValue() % DAYS_IN_WEEK;
    }

    /** Reads a clock variable for the host, at the current time instead of that of the last scan. */
    public int readNow(ToIntFunction<ScanClock> variable) {
        ScanClock now = new ScanClock(machine);
        now.scan = now();
        now.tickZero = tickZero;
        int value = variable.applyAsInt(now);
        // The host may be watching this value, so an idle program must wake up when it changes.
        steadyUntil = Math.min(steadyUntil, now.steadyUntil);
        return value;
    }

    public void setTickNow(int value) {
        setTickAt(now(), value);
    }

    private long now() {
        return machine.stamp() / Machine.MILLISECOND;
    }

    private int tickAt(long time) {
        steadyUntil = time + 1;
        return (int) (time - tickZero) & TICK_MASK;
    }

    private void setTickAt(long time, int value) {
        steadyUntil = time + 1;
        tickZero = time - value;
    }

    private LocalDateTime date() {
        if (scan >= dateUntil) {
            Instant instant = machine.timing().start().plusMillis(scan);
            date = LocalDateTime.ofInstant(instant, machine.timing().zone());
            dateUntil = scan + SECOND - Math.floorMod(instant.toEpochMilli(), SECOND);
        }
        steadyUntil = Math.min(steadyUntil, dateUntil);
        return date;
    }
}
