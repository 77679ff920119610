package dev.bcl.engine.options;

import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.options.YamlFile;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * Turns a device with {@code copies: 3} into three, whose names end in {@code -1} to {@code -3}. In their settings,
 * {@code $(n)} is that number and {@code $(8000+n)} a sum with it.
 */
final class Copies {
    static final String KEY = "copies";

    /** Each device takes threads, which run out long before this on most hosts. */
    static final int MAX_COPIES = 100_000;

    private static final Pattern NUMBER =
            Pattern.compile("\\$\\(\\s*(?:(\\d{1,9})\\s*\\+\\s*)?n\\s*(?:\\+\\s*(\\d{1,9})\\s*)?\\)");

    private Copies() {}

    static int count(YamlFile file, Node node) {
        try {
            return (int) Values.integer(KEY, file.text(node), 1, MAX_COPIES);
        } catch (PointException e) {
            throw file.wrong(node, e.getMessage());
        }
    }

    static List<DevicePlan> of(DevicePlan plan, int count) {
        List<DevicePlan> copies = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<Setting> settings = new ArrayList<>();
            for (Setting setting : plan.settings()) {
                settings.add(setting.withValue(fill(setting.value(), number)));
            }
            copies.add(new DevicePlan(plan.name() + "-" + number, plan.program(), plan.origin(), settings));
        }
        return copies;
    }

    private static String fill(String text, int number) {
        return NUMBER.matcher(text).replaceAll(sum -> Long.toString(term(sum.group(1)) + number + term(sum.group(2))));
    }

    private static long term(@Nullable String digits) {
        return digits == null ? 0 : Long.parseLong(digits);
    }
}
