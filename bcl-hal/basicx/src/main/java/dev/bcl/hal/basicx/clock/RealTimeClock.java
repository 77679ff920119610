package dev.bcl.hal.basicx.clock;

import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;

/** The date and time, counted in ticks since 1999. After each start it shows the device's local time. */
@Library("basicx")
public final class RealTimeClock {
    public static final int LAST_TICK = 86_400 * 512 - 1;

    private static final int PER_SECOND = 512;
    private static final long PER_DAY = 86_400L * PER_SECOND;
    private static final LocalDate EPOCH = LocalDate.of(1999, 1, 1);
    private static final int LAST_YEAR = 2177;

    private final Machine machine;
    private final Ram ram;
    private long offset;

    public RealTimeClock(Machine machine, Ram ram) {
        this.machine = machine;
        this.ram = ram;
        reset();
    }

    public void reset() {
        LocalDateTime start = LocalDateTime.ofInstant(
                machine.timing().start(), machine.timing().zone());
        offset = days(start.toLocalDate()) * PER_DAY + start.toLocalTime().toNanoOfDay() / Scheduler.TICK;
    }

    private static long days(LocalDate date) {
        return date.toEpochDay() - EPOCH.toEpochDay();
    }

    private long ticks() {
        machine.polled();
        return offset + machine.now() / Scheduler.TICK;
    }

    /** The ticks since midnight. */
    public int tick() {
        return (int) Math.floorMod(ticks(), PER_DAY);
    }

    public void setTick(int tick) {
        offset += Ranges.check("the tick", tick, 0, LAST_TICK) - (long) tick();
    }

    public int day() {
        return (int) Math.floorDiv(ticks(), PER_DAY);
    }

    public void setDay(int day) {
        offset += (day - (long) day()) * PER_DAY;
    }

    @Builtin(
            name = "TIMER",
            effect = Effect.TIMED,
            usage = "Function Timer() As Single",
            summary = "The seconds since midnight.")
    public float timer() {
        return (float) tick() / PER_SECOND;
    }

    @Builtin(
            name = "GETDAYOFWEEK",
            effect = Effect.TIMED,
            usage = "Function GetDayOfWeek() As Byte",
            summary = "1 for Sunday to 7 for Saturday.")
    public int dayOfWeek() {
        return EPOCH.plusDays(day()).getDayOfWeek().getValue() % 7 + 1;
    }

    @Builtin(
            name = "GETTIME",
            effect = Effect.BLOCKS,
            usage = "Sub GetTime(ByRef hour As Byte, ByRef minute As Byte, ByRef second As Single)",
            summary = "The time of day.")
    public void getTime(int hour, int minute, int second) {
        showTime(ticks(), hour, minute, second);
    }

    private void showTime(long ticks, int hour, int minute, int second) {
        int tick = (int) Math.floorMod(ticks, PER_DAY);
        int minutes = tick / (60 * PER_SECOND);
        ram.poke(hour, minutes / 60);
        ram.poke(minute, minutes % 60);
        ram.putReal(second, (float) (tick % (60 * PER_SECOND)) / PER_SECOND);
    }

    @Builtin(
            name = "GETDATE",
            effect = Effect.BLOCKS,
            usage = "Sub GetDate(ByRef year As Integer, ByRef month As Byte, ByRef day As Byte)",
            summary = "The date.")
    public void getDate(int year, int month, int day) {
        showDate(ticks(), year, month, day);
    }

    private void showDate(long ticks, int year, int month, int day) {
        LocalDate date = EPOCH.plusDays(Math.floorDiv(ticks, PER_DAY));
        ram.put(year, 2, date.getYear());
        ram.poke(month, date.getMonthValue());
        ram.poke(day, date.getDayOfMonth());
    }

    @Builtin(
            name = "GETTIMESTAMP",
            effect = Effect.BLOCKS,
            usage =
                    "Sub GetTimestamp(ByRef year As Integer, ByRef month As Byte, ByRef day As Byte, ByRef hour As Byte, ByRef minute As Byte, ByRef second As Single)",
            summary = "The date and the time of one moment.")
    public void getTimestamp(int year, int month, int day, int hour, int minute, int second) {
        long now = ticks();
        showDate(now, year, month, day);
        showTime(now, hour, minute, second);
    }

    @Builtin(
            name = "PUTTIME",
            effect = Effect.TIMED,
            usage = "Sub PutTime(hour As Byte, minute As Byte, second As Single)",
            summary = "Sets the time of day.")
    public void putTime(int hour, int minute, float second) {
        int minutes = Ranges.check("the hour", hour, 0, 23) * 60 + Ranges.check("the minute", minute, 0, 59);
        Ranges.check("the second", (int) Math.floor(second), 0, 59);
        setTick(minutes * 60 * PER_SECOND + (int) (second * PER_SECOND));
    }

    @Builtin(
            name = "PUTDATE",
            effect = Effect.TIMED,
            usage = "Sub PutDate(year As Integer, month As Byte, day As Byte)",
            summary = "Sets the date, from 1999 to 2177.")
    public void putDate(int year, int month, int day) {
        YearMonth named = YearMonth.of(
                Ranges.check("the year", year, EPOCH.getYear(), LAST_YEAR), Ranges.check("the month", month, 1, 12));
        setDay((int) days(named.atDay(Ranges.check("the day", day, 1, named.lengthOfMonth()))));
    }

    @Builtin(
            name = "PUTTIMESTAMP",
            effect = Effect.TIMED,
            usage =
                    "Sub PutTimestamp(year As Integer, month As Byte, day As Byte, hour As Byte, minute As Byte, second As Single)",
            summary = "Sets both.")
    public void putTimestamp(int year, int month, int day, int hour, int minute, float second) {
        putTime(hour, minute, second);
        putDate(year, month, day);
    }
}
