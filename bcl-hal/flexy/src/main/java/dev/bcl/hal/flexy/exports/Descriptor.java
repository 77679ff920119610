package dev.bcl.hal.flexy.exports;

import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Errors;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An export block descriptor, such as {@code $dtHL $ftT $tnLevel}: its fields by their two letters. */
public record Descriptor(Map<String, String> fields) {
    private static final Pattern FIELD = Pattern.compile("\\$([A-Za-z]{2})(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s$]*+))");
    private static final Pattern BACK = Pattern.compile("_([smhd]?)(\\d{0,9})([smhd]?)");
    private static final Pattern ABSOLUTE =
            Pattern.compile("(\\d\\d)(\\d\\d)(\\d{4})(?:_(\\d\\d)(\\d\\d)(\\d\\d)(?:_\\d+)*)?");

    /** Reads a descriptor, which may stand in square brackets. Like the device, it passes over what is no field. */
    public static Descriptor parse(String given) {
        String text = given.trim();
        text = text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text;
        text = text.startsWith("dt") ? "$" + text : text;
        Map<String, String> fields = new LinkedHashMap<>();
        for (Matcher field = FIELD.matcher(text); field.find(); ) {
            fields.put(
                    field.group(1).toLowerCase(Locale.ROOT),
                    field.group(field.group(2) != null ? 2 : field.group(3) != null ? 3 : 4));
        }
        if (!fields.containsKey("dt")) {
            throw Errors.invalid("the export descriptor " + Errors.quote(given) + " has no $dt");
        }
        return new Descriptor(fields);
    }

    /** Empty if the field is missing. */
    public String get(String name) {
        return fields.getOrDefault(name, "");
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** What is exported, such as {@code HL}. */
    public String data() {
        return get("dt").toUpperCase(Locale.ROOT);
    }

    /** The letter of {@code $ft}; T by default. */
    public String format() {
        return get("ft").isEmpty() ? "T" : get("ft").toUpperCase(Locale.ROOT);
    }

    /** Whether {@code $stL} asks for what has been logged since the last export. */
    boolean continues() {
        return get("st").equalsIgnoreCase("L");
    }

    /** The time that {@code $st} or {@code $et} names. */
    long time(String name, long now, long otherwise) {
        String text = get(name).toLowerCase(Locale.ROOT);
        Matcher back = BACK.matcher(text);
        Matcher absolute = ABSOLUTE.matcher(text);
        if (back.matches()) {
            return now
                    - Long.parseLong("0" + back.group(2))
                            * switch (back.group(1) + back.group(3)) {
                                case "s" -> 1;
                                case "h" -> 3600;
                                case "d" -> 86_400;
                                default -> 60;
                            };
        }
        if (absolute.matches()) {
            return Dates.seconds(Dates.parse(
                    absolute.replaceFirst(absolute.group(4) == null ? "$1/$2/$3" : "$1/$2/$3 $4:$5:$6"),
                    LocalDate.EPOCH));
        }
        if (!text.isEmpty() && !text.equals("l")) {
            throw Errors.invalid(
                    "$" + name + " takes a time such as _m10, 31012026_120000 or L, not " + Errors.quote(get(name)));
        }
        return otherwise;
    }
}
