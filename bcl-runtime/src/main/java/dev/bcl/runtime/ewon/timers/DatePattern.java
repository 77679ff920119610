package dev.bcl.runtime.ewon.timers;

import dev.bcl.runtime.ewon.values.Errors;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** The minutes that an ONDATE pattern names. Each field is a set of bits. */
record DatePattern(long minutes, long hours, long days, long months, long weekdays, boolean eitherDay) {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final List<String> WEEKDAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final int SUNDAY = 7;

    static DatePattern parse(String text) {
        String[] fields = text.trim().toLowerCase(Locale.ROOT).split("\\s+", 0);
        if (fields.length != 5) {
            throw Errors.invalid(
                    Errors.quote(text) + " must have five fields: minute, hour, day, month and day of the week");
        }
        long weekdays = field(fields[4], 0, SUNDAY, WEEKDAYS, "day of the week");
        return new DatePattern(
                field(fields[0], 0, 59, List.of(), "minute"),
                field(fields[1], 0, 23, List.of(), "hour"),
                field(fields[2], 1, 31, List.of(), "day"),
                field(fields[3], 1, 12, MONTHS, "month"),
                weekdays | (weekdays & 1) << SUNDAY,
                !fields[2].equals("*") && !fields[4].equals("*"));
    }

    /** A range may wrap around, as in {@code 22-6}. */
    private static long field(String text, int min, int max, List<String> names, String what) {
        long bits = 0;
        for (String item : text.split(",", -1)) {
            String[] stepped = item.split("/", 2);
            String[] ends = stepped[0].split("-", 2);
            boolean all = stepped[0].equals("*");
            int first = all ? names.isEmpty() ? min : 1 : number(ends[0], min, max, names, what);
            int last = ends.length == 2
                    ? number(ends[1], min, max, names, what)
                    : all || stepped.length == 2 ? max : first;
            int step = stepped.length == 2 ? number(stepped[1], 1, max + 1, List.of(), "step") : 1;
            int size = max - min + 1;
            for (int offset = 0; offset <= Math.floorMod(last - first, size); offset += step) {
                bits |= 1L << (min + (first - min + offset) % size);
            }
        }
        return bits;
    }

    private static int number(String text, int min, int max, List<String> names, String what) {
        if (names.contains(text)) {
            return names.indexOf(text) + 1;
        }
        if (!text.matches("\\d{1,9}")) {
            throw Errors.invalid(Errors.quote(text) + " is no " + what + " in an ONDATE pattern");
        }
        return Errors.within(Integer.parseInt(text), min, max, "the " + what + " in an ONDATE pattern");
    }

    boolean matches(LocalDateTime time) {
        boolean day = has(days, time.getDayOfMonth());
        boolean weekday = has(weekdays, time.getDayOfWeek().getValue());
        return has(minutes, time.getMinute())
                && has(hours, time.getHour())
                && has(months, time.getMonthValue())
                && (eitherDay ? day || weekday : day && weekday);
    }

    private static boolean has(long bits, int value) {
        return (bits >>> value & 1) != 0;
    }
}
