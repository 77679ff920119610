package dev.bcl.hal.basicx.clock;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.INTEGER;
import static dev.bcl.base.program.ScalarType.SINGLE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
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

    @Builtin(name = "Timer", effect = Effect.TIMED, summary = "The seconds since midnight.")
    @Returns(SINGLE)
    public float timer() {
        return (float) tick() / PER_SECOND;
    }

    @Builtin(name = "GetDayOfWeek", effect = Effect.TIMED, summary = "1 for Sunday to 7 for Saturday.")
    @Returns(BYTE)
    public int dayOfWeek() {
        return EPOCH.plusDays(day()).getDayOfWeek().getValue() % 7 + 1;
    }

    @Builtin(name = "GetTime", effect = Effect.BLOCKS, summary = "The time of day.")
    @Sub
    public void getTime(@ByRef(BYTE) int hour, @ByRef(BYTE) int minute, @ByRef(SINGLE) int second) {
        showTime(ticks(), hour, minute, second);
    }

    private void showTime(long ticks, int hour, int minute, int second) {
        int tick = (int) Math.floorMod(ticks, PER_DAY);
        int minutes = tick / (60 * PER_SECOND);
        ram.poke(hour, minutes / 60);
        ram.poke(minute, minutes % 60);
        ram.putReal(second, (float) (tick % (60 * PER_SECOND)) / PER_SECOND);
    }

    @Builtin(name = "GetDate", effect = Effect.BLOCKS, summary = "The date.")
    @Sub
    public void getDate(@ByRef(INTEGER) int year, @ByRef(BYTE) int month, @ByRef(BYTE) int day) {
        showDate(ticks(), year, month, day);
    }

    private void showDate(long ticks, int year, int month, int day) {
        LocalDate date = EPOCH.plusDays(Math.floorDiv(ticks, PER_DAY));
        ram.put(year, 2, date.getYear());
        ram.poke(month, date.getMonthValue());
        ram.poke(day, date.getDayOfMonth());
    }

    @Builtin(name = "GetTimestamp", effect = Effect.BLOCKS, summary = "The date and the time of one moment.")
    @Sub
    public void getTimestamp(
            @ByRef(INTEGER) int year,
            @ByRef(BYTE) int month,
            @ByRef(BYTE) int day,
            @ByRef(BYTE) int hour,
            @ByRef(BYTE) int minute,
            @ByRef(SINGLE) int second) {
        long now = ticks();
        showDate(now, year, month, day);
        showTime(now, hour, minute, second);
    }

    @Builtin(name = "PutTime", effect = Effect.TIMED, summary = "Sets the time of day.")
    @Sub
    public void putTime(@ByVal(BYTE) int hour, @ByVal(BYTE) int minute, @ByVal(SINGLE) float second) {
        int minutes = Ranges.check("the hour", hour, 0, 23) * 60 + Ranges.check("the minute", minute, 0, 59);
        Ranges.check("the second", (int) Math.floor(second), 0, 59);
        setTick(minutes * 60 * PER_SECOND + (int) (second * PER_SECOND));
    }

    @Builtin(name = "PutDate", effect = Effect.TIMED, summary = "Sets the date, from 1999 to 2177.")
    @Sub
    public void putDate(@ByVal(INTEGER) int year, @ByVal(BYTE) int month, @ByVal(BYTE) int day) {
        YearMonth named = YearMonth.of(
                Ranges.check("the year", year, EPOCH.getYear(), LAST_YEAR), Ranges.check("the month", month, 1, 12));
        setDay((int) days(named.atDay(Ranges.check("the day", day, 1, named.lengthOfMonth()))));
    }

    @Builtin(name = "PutTimestamp", effect = Effect.TIMED, summary = "Sets both.")
    @Sub
    public void putTimestamp(
            @ByVal(INTEGER) int year,
            @ByVal(BYTE) int month,
            @ByVal(BYTE) int day,
            @ByVal(BYTE) int hour,
            @ByVal(BYTE) int minute,
            @ByVal(SINGLE) float second) {
        putTime(hour, minute, second);
        putDate(year, month, day);
    }
}
