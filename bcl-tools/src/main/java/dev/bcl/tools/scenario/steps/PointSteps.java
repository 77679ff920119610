package dev.bcl.tools.scenario.steps;

import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import dev.bcl.tools.scenario.testbed.Step;
import dev.bcl.tools.scenario.testbed.Testbed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** The steps that set points and check them. */
final class PointSteps {
    private static final String RANGE =
            "{\"type\": \"object\", \"minProperties\": 1, \"additionalProperties\": false, \"properties\": {\"min\": {\"type\": \"number\"}, \"max\": {\"type\": \"number\"}}}";

    static final List<StepKind<Step>> KINDS = List.of(
            new StepKind<>("set", "Sets points.", List.of(), false, StepKind.mapOf(StepKind.SCALAR), PointSteps::set),
            new StepKind<>(
                    "expect",
                    "Points have these values, or lie from a min to a max.",
                    List.of(StepText.WITHIN, StepText.FOR),
                    true,
                    StepKind.mapOf("{\"anyOf\": [" + StepKind.SCALAR + ", " + RANGE + "]}"),
                    PointSteps::expect));

    /** What one point must be. */
    private record Expectation(String name, DeviceGroup.Located point, String wanted, Predicate<Object> test) {
        Optional<String> broken(Object value) {
            return test.test(value)
                    ? Optional.empty()
                    : Optional.of(name + " to be " + wanted + "%s, but it is "
                            + show(value).replace("%", "%%"));
        }

        Optional<String> broken() {
            return broken(point.device().get(point.point()));
        }
    }

    private PointSteps() {}

    private static Step set(StepText text) {
        List<NodeTuple> entries = text.entries();
        return testbed -> {
            List<Runnable> sets = new ArrayList<>();
            for (NodeTuple entry : entries) {
                DeviceGroup.Located point = locate(text, testbed, entry.getKeyNode());
                String value = text.file().text(entry.getValueNode());
                text.at(entry.getValueNode(), () -> point.device().accept(point.point(), value));
                sets.add(() -> point.device().set(point.point(), value));
            }
            return () -> sets.forEach(Runnable::run);
        };
    }

    static DeviceGroup.Located locate(StepText text, Testbed testbed, Node name) {
        return text.at(name, () -> {
            DeviceGroup.Located point = testbed.group().locate(text.file().text(name));
            point.device().get(point.point());
            return point;
        });
    }

    private static Step expect(StepText text) {
        List<NodeTuple> entries = text.entries();
        long within = text.span(StepText.WITHIN);
        long lasting = text.span(StepText.FOR);
        return testbed -> {
            List<Expectation> expectations = entries.stream()
                    .map(entry -> expectation(text, testbed, entry))
                    .toList();
            return () -> {
                Map<Expectation, Object> told = new HashMap<>();
                List<String> lapses = new ArrayList<>();
                boolean[] met = {false};
                List<Runnable> watches = new ArrayList<>();
                expectations.forEach(expectation ->
                        told.put(expectation, expectation.point.device().get(expectation.point.point())));
                for (Expectation expectation : within + lasting == 0 ? List.<Expectation>of() : expectations) {
                    // Only a watch sees a value that lasts just a moment; polling would miss it.
                    watches.add(expectation.point.device().watch(expectation.point.point(), (name, value, time) -> {
                        told.put(expectation, value);
                        met[0] |= told.entrySet().stream()
                                .allMatch(each -> each.getKey().test.test(each.getValue()));
                        expectation
                                .broken(value)
                                .ifPresent(lapse -> lapses.add(lapse + " from " + Durations.show(time)));
                        testbed.recheck();
                    }));
                }
                try {
                    if (!testbed.runUntil(() -> met[0] || broken(expectations).isEmpty(), within)) {
                        throw failure(broken(expectations), StepText.within(within));
                    }
                    lapses.clear();
                    if (lasting > 0
                            && testbed.runUntil(
                                    () -> !lapses.isEmpty()
                                            || !broken(expectations).isEmpty(),
                                    lasting)) {
                        throw failure(
                                lapses.isEmpty() ? broken(expectations) : lapses.subList(0, 1),
                                " for " + Durations.show(lasting));
                    }
                } finally {
                    watches.forEach(Runnable::run);
                }
            };
        };
    }

    private static List<String> broken(List<Expectation> expectations) {
        return expectations.stream()
                .flatMap(expectation -> expectation.broken().stream())
                .toList();
    }

    private static StepFailure failure(List<String> broken, String when) {
        return new StepFailure(
                broken.stream().map(each -> "expected " + each.formatted(when)).collect(Collectors.joining("; ")));
    }

    private static Expectation expectation(StepText text, Testbed testbed, NodeTuple entry) {
        DeviceGroup.Located point = locate(text, testbed, entry.getKeyNode());
        String name = text.file().text(entry.getKeyNode()).replace("%", "%%");
        Node wanted = entry.getValueNode();
        Object current = point.device().get(point.point());
        if (!(current instanceof Number)) {
            String expected = text.file().text(wanted);
            return new Expectation(
                    name,
                    point,
                    show(expected).replace("%", "%%"),
                    value -> value.toString().equals(expected));
        }
        if (!(wanted instanceof MappingNode)) {
            double expected = number(text, wanted, current);
            return new Expectation(
                    name,
                    point,
                    text.file().text(wanted),
                    value -> value instanceof Number number && number.doubleValue() == expected);
        }
        Map<String, Node> range = StepText.fields(text.file(), wanted, List.of("min", "max"));
        double min = range.containsKey("min") ? number(text, range.get("min"), 0f) : Double.NEGATIVE_INFINITY;
        double max = range.containsKey("max") ? number(text, range.get("max"), 0f) : Double.POSITIVE_INFINITY;
        if (range.isEmpty() || min > max) {
            throw text.wrong(wanted, "a range has a min, a max or both, and the min is not above the max");
        }
        String words = range.entrySet().stream()
                .map(bound -> (bound.getKey().equals("min") ? "at least " : "at most ")
                        + text.file().text(bound.getValue()))
                .collect(Collectors.joining(" and "));
        return new Expectation(
                name,
                point,
                words,
                value -> value instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max);
    }

    /** A number as a point of this kind would hold it, so that 0.1 equals a real that was set to 0.1. */
    private static double number(StepText text, Node node, Object kind) {
        String written = text.file().text(node);
        try {
            boolean signed = kind instanceof Integer;
            return Values.integer(
                    "it", written, signed ? Integer.MIN_VALUE : 0, signed ? Integer.MAX_VALUE : Long.MAX_VALUE);
        } catch (PointException notWhole) {
            return text.at(
                    node,
                    () -> written.matches("-\\d+")
                            ? Double.parseDouble(written)
                            : (double) Values.real("a numeric point", written));
        }
    }

    private static String show(Object value) {
        return value instanceof Number ? Values.show(value) : "\"" + value + "\"";
    }
}
