package dev.bcl.runtime.ewon.values;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as the device writes them. A time is the seconds since 1970 on the device's own clock, with no zone. */
@Library("ewon")
public final class Dates {
    private static final Pattern WRITTEN = Pattern.compile(
            "(?:(\\d{1,2})/(\\d{1,2})(?:/(\\d{4}|\\d{2}))?)?\\s*(?:(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2}))?)?");
    /** For a date without a year, a leap year, so that 29 February is valid. */
    private static final LocalDate ANY_YEAR = LocalDate.of(2000, 1, 1);

    private Dates() {}

    public static LocalDateTime of(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }

    public static long seconds(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    /** As {@code dd/mm/yyyy hh:mm:ss}. */
    public static String show(long seconds) {
        LocalDateTime time = of(seconds);
        return two(time.getDayOfMonth()) + "/" + two(time.getMonthValue()) + "/" + time.getYear() + " "
                + two(time.getHour()) + ":" + two(time.getMinute()) + ":" + two(time.getSecond());
    }

    private static String two(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    /** Reads a date, a time or both. What is missing of the date is that of {@code today}. */
    public static LocalDateTime parse(String text, LocalDate today) {
        Matcher parts = WRITTEN.matcher(text.trim());
        if (text.isBlank() || !parts.matches()) {
            throw notADate(text);
        }
        int year = part(parts, 3, today.getYear());
        try {
            return LocalDateTime.of(
                    year < 100 ? 2000 + year : year,
                    part(parts, 2, today.getMonthValue()),
                    part(parts, 1, today.getDayOfMonth()),
                    part(parts, 4, 0),
                    part(parts, 5, 0),
                    part(parts, 6, 0));
        } catch (DateTimeException e) {
            throw notADate(text);
        }
    }

    private static int part(Matcher parts, int group, int otherwise) {
        return parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
    }

    private static Fault notADate(String text) {
        return Errors.invalid(Errors.quote(text) + " is not a date as in 18/09/2003 15:45:30");
    }

    /** The time that an integer or a string stands for. */
    static LocalDateTime given(Object date) {
        if (date instanceof Float) {
            throw Errors.invalid("a date is an integer or a string; a real is too coarse to hold one");
        }
        return date instanceof Integer seconds ? of(Integer.toUnsignedLong(seconds)) : parse((String) date, ANY_YEAR);
    }

    @Builtin(name = "DAY", effect = Effect.PURE, usage = "DAY date", summary = "The day of the month, from 1.")
    public static int day(Object date) {
        return given(date).getDayOfMonth();
    }

    @Builtin(name = "MONTH", effect = Effect.PURE, usage = "MONTH date", summary = "The month, from 1.")
    public static int month(Object date) {
        return given(date).getMonthValue();
    }

    @Builtin(name = "DOW", effect = Effect.PURE, usage = "DOW date", summary = "The day of the week; Sunday is 0.")
    public static int dayOfWeek(Object date) {
        return given(date).getDayOfWeek().getValue() % 7;
    }

    @Builtin(name = "DOY", effect = Effect.PURE, usage = "DOY date", summary = "The day of the year, from 0.")
    public static int dayOfYear(Object date) {
        return given(date).getDayOfYear() - 1;
    }

    @Builtin(name = "WOY", effect = Effect.PURE, usage = "WOY date", summary = "The ISO 8601 week of the year.")
    public static int week(Object date) {
        return given(date).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    }
}
